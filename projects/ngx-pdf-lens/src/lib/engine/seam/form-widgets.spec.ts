import { fixtureUrl, mount, type, until } from '../../../test/harness';
import { readWithPdfium } from '../../../test/pdfium';

describe('form widgets, with no plugin', () => {
  it('stay apart from those of another viewer and of the host', async () => {
    const viewer = `<pdf-viewer src="${fixtureUrl('fields.pdf')}" style="height: 300px" />`;
    const view = await mount(`<form><input type="radio" name="colour" checked />${viewer}${viewer}</form>`);
    await until(() => view.all('pdf-viewer [name=agree]').length === 2);
    const [first, second] = view.all('pdf-viewer').map((element) => {
      const all = (name: string) => [...element.querySelectorAll<HTMLInputElement>(`[name="${name}"]`)];
      const shown = () => [
        ...all('person.name').map(({ value }) => value),
        ...[...all('size'), ...all('colour')].map(({ checked }) => checked),
      ];
      return { all, shown, reset: () => element.querySelector<HTMLElement>('.pushButton a')!.click() };
    });
    const untouched = ['Old', 'Old', false, false, true, false];
    expect(view.viewers.map(({ dirty }) => dirty())).toEqual([false, false]);

    type(second.all('person.name')[0], 'New');
    for (const button of [...second.all('size'), second.all('colour')[1]]) button.click();
    expect(second.shown()).toEqual(['New', 'New', false, true, false, true]);
    expect(first.shown()).toEqual(untouched);
    const saved = await readWithPdfium(await view.viewers[1].exporter.toBlob());
    expect(saved.form).toEqual(
      jasmine.objectContaining({ 'person.name': 'New', size: 'L', colour: 'green' }),
    );

    second.reset();
    expect(second.shown()).toEqual(['Nobody', 'Nobody', false, false, false, false]);
    expect(first.shown()).toEqual(untouched);
    expect(view.viewers.map(({ dirty }) => dirty())).toEqual([false, true]);
    expect([...new FormData(view.one<HTMLFormElement>('form'))]).toEqual([['colour', 'on']]);
  });

  it("show the reader's values on a page that is drawn anew", async () => {
    const view = await mount(`<pdf-viewer src="${fixtureUrl('fields.pdf')}" />`);
    const field = (name: string) => view.one<HTMLInputElement>(`[name="${name}"]`);
    const typedInto = await until(() => field('person.name'));
    type(typedInto, 'New');
    type(field('count'), '10');
    const pdfjsViewer = view.viewer.engine.viewer()!;
    pdfjsViewer.getPageView(0).reset();
    pdfjsViewer.update();
    await until(() => field('person.name') && field('person.name') !== typedInto);
    field('person.name').dispatchEvent(new Event('blur'));
    expect([field('person.name').value, field('count').value]).toEqual(['New', '10']);
  });
});
