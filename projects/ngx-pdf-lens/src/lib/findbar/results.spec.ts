import { PdfText } from 'ngx-pdf-lens';
import { catchDownloads, eventually, mount, press, type, until } from '../../test/harness';
import { line, lines, setPdf } from '../../test/set-pdf';

const FILE = setPdf(
  [
    lines(['Preface with rent', 'Due: 120 EUR by May'], 72, 100) +
      line('Money', 72, 300) +
      lines(['The rent is "high"', '=SUM rent and deposit'], 72, 330),
    lines(['More rent', 'the deposit is one two three times the rent'], 72, 100) +
      line('Keys', 72, 400) +
      line('A deposit', 72, 430),
  ],
  '/Outlines 3 0 R',
  [
    '<</First 4 0 R/Last 5 0 R/Count 2>>',
    '<</Title(Money)/Parent 3 0 R/Next 5 0 R/Dest[6 0 R/XYZ 72 505 0]>>',
    '<</Title(Keys)/Parent 3 0 R/Prev 4 0 R/Dest[8 0 R/XYZ 72 405 0]>>',
  ],
);
const opened = (attributes = '') => mount(`<pdf-viewer [src]="file" ${attributes} />`, { file: FILE });

describe("a regex's groups", () => {
  it('come by number and by name with their ranges, from lookbehinds too', async () => {
    const view = await opened();
    const [{ text, groups }] = (await view.viewer.find.locate(/(?<=(Due): )(?<sum>\d+)(,\d+)?() EUR/))
      .matches;
    const page = await view.inject(PdfText).of(1);
    const group = (own: string, start = page.indexOf(own)) => ({ text: own, start, end: start + own.length });
    expect(text).toBe('120 EUR');
    expect(groups).toEqual({
      0: group('120 EUR'),
      1: group('Due'),
      2: group('120'),
      3: undefined,
      4: group('', page.indexOf(' EUR')),
      sum: group('120'),
    });
  });
});

describe('the result list', () => {
  it('groups by section, filters by term, and exports what it lists', async () => {
    const view = await opened('sidebarOpen sidebarView="findResults"');
    const downloads = catchDownloads();
    await view.viewer.find.search([/r(?<rest>ent)/, 'deposit']);
    const headings = () =>
      view
        .all('pdf-find-results .pdf-option')
        .map((row) => row.querySelector('.pdf-result-section')?.textContent ?? '');
    await eventually(headings, ['', 'Money', '', '', '', '', '', 'Keys']);

    const filter = view.named('Term to list')[0] as HTMLSelectElement;
    filter.value = '1';
    filter.dispatchEvent(new Event('change'));
    await eventually(headings, ['Money', '', 'Keys']);
    view.all('pdf-find-results .pdf-option')[2].click();
    expect(view.viewer.find.currentIndex()).toBe(7);

    await view.viewer.find.search([/=SUM r(?<rest>ent)/, '"high"']);
    await eventually(() => headings().length, 2);
    await view.click('Export as CSV');
    const { name, content } = await until(() => downloads[0]);
    const rows = (await (await content).text()).split('\r\n');
    expect(name).toBe('document.csv');
    expect(rows[0]).toBe('"page","section","source","term","before","match","after","group 1","group rest"');
    expect(rows[1]).toMatch(
      /^"1","Money","page","""high""",".*The rent is","""high""","'=SUM rent and deposit","",""$/,
    );
    expect(rows[2]).toMatch(/"'=SUM r\(\?<rest>ent\)",".*","'=SUM rent","and deposit","ent","ent"$/);
  });
});

describe('the findbar', () => {
  it('finds words near each other, within the number that is set', async () => {
    const view = await opened('findbarOpen');
    const { find } = view.viewer;
    await find.search('rent deposit', { mode: 'near', pages: [2] });
    const texts = () => find.matches().map(({ text }) => text);
    expect(texts()).toEqual(['rent\nthe deposit', 'rent\nKeys\nA deposit']);
    await view.click('Search options');
    type(await until(() => view.one<HTMLInputElement>('.pdf-find-within input')), '1');
    await eventually(texts, ['rent\nthe deposit']);
    expect((await find.locate('a b', { mode: 'near', within: -1 })).error?.code).toBe('invalid-argument');
  });

  it("offers this viewer's recent queries, by a click or the arrows", async () => {
    const view = await opened('findbarOpen');
    const field = view.one<HTMLInputElement>('[role=searchbox]');
    const offered = () =>
      view
        .all('pdf-find-recent button')
        .filter((one) => one.checkVisibility())
        .map((one) => one.textContent.trim());
    for (const query of ['rent', 'Keys', 'rent', 'deposit']) {
      type(field, query.slice(0, 2));
      type(field, query);
      press(field, 'Enter');
    }
    await eventually(offered, []);
    type(field, '');
    await eventually(offered, ['deposit', 'rent', 'Keys']);
    for (const key of ['ArrowUp', 'ArrowUp', 'ArrowUp', 'ArrowUp', 'ArrowDown']) press(field, key);
    await eventually(() => field.value, 'rent');
    type(field, '');
    await view.click('Keys');
    await eventually(() => [field.value, view.viewer.find.matches()[0]?.text], ['Keys', 'Keys']);
  });
});
