import { DefaultFindController } from 'ngx-pdf-lens';
import { PdfEditor } from 'ngx-pdf-lens/editor';
import { corpusFiles } from '../../test/corpus';
import { editorsIn } from '../../test/editor';
import { eventually, mount, open, type, until } from '../../test/harness';
import { rawStream } from '../../test/raw-pdf';
import { FONTS, line, setPdf } from '../../test/set-pdf';

const form = (text: string) =>
  rawStream(`BT /F 10 Tf 100 6 Td (${text}) Tj ET`).replace(
    '<<',
    `<</Subtype/Form/BBox[0 0 200 20]/Resources<<${FONTS}>>`,
  );
const at = (y: number, height = 20) => `/Rect[100 ${792 - y - height} 300 ${792 - y}]`;
const field = (name: string, y: number, entries: string, height = 20) =>
  `<</Subtype/Widget/T(${name})/DA(/F 10 Tf)/F 4${at(y, height)}${entries}>>`;

const ANNOTATIONS = [
  `<</Subtype/Stamp${at(400)}/AP<</N 3 0 R>>>>`,
  field('city', 100, '/FT/Tx/V(Old plum town)'),
  field('secret', 130, '/FT/Tx/Ff 8192/V(plum password)'),
  field('unseen', 160, '/FT/Tx/F 2/V(plum hidden)').replace('/F 4', ''),
  field('fruit', 190, '/FT/Ch/Ff 131072/V(p)/Opt[[(a)(plum unchosen)][(p)(plum chosen)]]'),
  field('story', 220, '/FT/Tx/Ff 4096/V(First line\\rthen plum)', 50),
  field('signed', 440, '/FT/Sig/AP<</N 4 0 R>>'),
  `<</Subtype/FreeText${at(360)}/Contents(plum free)/DA(/F 10 Tf)/AP<</N 5 0 R>>>>`,
  `<</Subtype/Text/NM(note)/T(Ines)/Rect[400 272 420 292]/Contents(Is this plum ripe?)>>`,
  `<</Subtype/Stamp/F 2${at(600)}/AP<</N 3 0 R>>>>`,
];
const FILE = setPdf(
  [
    {
      content:
        line('plum at the top', 100, 60) +
        line('plum in the middle', 100, 320) +
        line('plum at the end', 100, 700),
      entries: `/Annots[${ANNOTATIONS.map((_, index) => `${6 + index} 0 R`).join(' ')}]`,
    },
  ],
  `/AcroForm<</Fields[7 0 R 8 0 R 9 0 R 10 0 R 11 0 R 12 0 R]/DR<<${FONTS}>>>>`,
  [form('plum stamp'), form('plum signer'), form('plum free'), ...ANNOTATIONS],
);

const opened = (inside = '') =>
  mount(`<pdf-viewer [src]="file" zoom="1">${inside}</pdf-viewer>`, { file: FILE }, { imports: [PdfEditor] });
const summary = ({ matches }) =>
  matches.map(({ source, text, after }) => `${source}: ${text}${after.split('\n')[0]}`);
const inPoints = ({ x, y, width }) => [x * 612, y * 792, width * 612];

describe('fields and annotations', () => {
  for (const inside of ['', '<pdf-editor />']) {
    it(`are searched in document order, and marked in place${inside && ', with the editor'}`, async () => {
      const view = await opened(inside);
      const { find } = view.viewer;
      if (inside) await editorsIn(view)[0].annotations.list();
      await until(() => view.one('input[name=city]'));
      const result = await find.search('plum');
      expect(summary(result)).toEqual([
        'page: plum at the top',
        'field: plum town',
        'field: plum chosen',
        'field: plum',
        'page: plum in the middle',
        'annotation: plum free',
        'annotation: plum stamp',
        'field: plum signer',
        'page: plum at the end',
      ]);
      expect(result.matches[1].origin).toEqual({
        id: '7R',
        name: 'city',
        text: 'Old plum town',
        start: 4,
        end: 8,
      });
      const places = await Promise.all(
        result.matches.map(async (match) => inPoints((await find.rectsOf(match))[0])),
      );
      // "plum" is 21.7 points wide in Helvetica. A field has the system's font.
      for (const [index, y] of [
        [5, 360],
        [6, 400],
        [7, 440],
      ]) {
        expect(places[index][0]).toBeCloseTo(200, 0);
        expect(places[index][1]).toBeCloseTo(y + 5.5, 0);
        expect(places[index][2]).toBeCloseTo(21.7, 0);
      }
      for (const [index, x, y] of [
        [1, 121, 104],
        [2, 104, 194],
        [3, 125, 234],
      ]) {
        expect(Math.hypot(places[index][0] - x, places[index][1] - y))
          .withContext(`${places[index]}`)
          .toBeLessThan(7);
        expect(Math.abs(places[index][2] - 22)).toBeLessThan(5);
      }
      await eventually(() => view.all('.pdf-find-mark').length, 9);
      expect(summary(await find.locate('plum', { sources: ['annotation'] })).length).toBe(2);
    });

    it(`have their comments one switch away, and a match in one opens it${inside && ', with the editor'}`, async () => {
      const view = await opened(inside);
      if (inside) await editorsIn(view)[0].annotations.list();
      view.viewer.panels.focusFindbar();
      expect((await view.viewer.find.search('plum ripe')).matches).toEqual([]);
      await view.click('Search options');
      await view.click('Include comments');
      const card = await until(() => view.one('.pdf-find-comment'));
      expect([card.textContent.trim(), card.querySelector('mark')!.textContent]).toEqual([
        'InesIs this plum ripe?',
        'plum ripe',
      ]);
      expect(view.viewer.find.current()?.source).toBe('comment');
    });
  }

  it('are searched as the reader has just left them, and the matches follow', async () => {
    const view = await opened('<pdf-editor />');
    const { find } = view.viewer;
    const [{ annotations }] = editorsIn(view);
    const all = { sources: ['field', 'annotation', 'comment'] } as const;
    await find.search('quince', all);
    await find.pin('old', 'plum town');
    type(await until(() => view.one<HTMLInputElement>('input[name=city]')), 'New quince');
    await eventually(
      () => [summary({ matches: find.matches() }), find.pins()[0].matches],
      [['field: quince'], []],
    );

    const box = { x: 0.5, y: 0.7, width: 0.3, height: 0.05 };
    await annotations.add({ kind: 'freeText', page: 1, box, text: 'A quince tree', fontSize: 10 });
    await annotations.reply('note', 'No, a quince');
    const list = await annotations.list();
    const stamp = list.find(({ kind, hidden }) => kind === 'stamp' && !hidden)!;
    const free = list.find((one) => 'text' in one && one.text === 'plum free')!;
    await annotations.update(stamp.id, { box: { ...stamp.box, y: 0.9 } });
    await annotations.remove(free.id);
    const { matches } = await find.locate(['quince', 'plum free', 'plum stamp'], all);
    expect(summary({ matches })).toEqual([
      'field: quince',
      'comment: quince',
      'annotation: quince tree',
      'annotation: plum stamp',
    ]);
    const [typed, moved] = await Promise.all(
      matches.slice(2).map(async (one) => inPoints((await find.rectsOf(one))[0])),
    );
    expect(typed[0]).toBeCloseTo(306 + 9.45, 0);
    expect(moved[1]).toBeCloseTo(0.9 * 792 + 5.5, 0);
  });

  it('are searched in an XFA form', async () => {
    const view = await open('xfa-fields.pdf');
    type(await until(() => view.one<HTMLInputElement>('.xfaLayer input[type=text]')), 'A medlar');
    const { matches } = await view.viewer.find.search('medlar');
    expect(summary({ matches })).toEqual(['field: medlar']);
    await until(() => view.one('.pdf-find-mark'));
  });

  it("do not get past a subclass that filters a page's matches, unless they are asked for", async () => {
    class TopOnly extends DefaultFindController {
      protected override async matchPage(page, text, request) {
        return (await super.matchPage(page, text, request)).filter(({ start }) => start < 5);
      }
    }
    const view = await mount('<pdf-viewer [src]="file" [findController]="type" />', {
      file: FILE,
      type: TopOnly,
    });
    expect(summary(await view.viewer.find.locate('plum'))).toEqual(['page: plum at the top']);
    expect((await view.viewer.find.locate('plum', { sources: ['field'] })).matches.length).toBe(4);
  });

  it('refuse a source that there is not', async () => {
    const view = await opened();
    const { error } = await view.viewer.find.locate('plum', { sources: ['fields' as never] });
    expect(error?.message).toContain('Give a list of page, field, annotation, comment');
  });

  if (corpusFiles.length) {
    it('are found in real files', async () => {
      const view = await open('/corpus/annotation-text-widget.pdf');
      const { find, document } = view.viewer;
      expect(new Set((await find.locate('Lorem ipsum')).matches.map(({ source }) => source))).toEqual(
        new Set(['field'] as const),
      );
      await document.open('/corpus/annotation-freetext.pdf');
      expect((await find.locate('FreeText content')).matches.map(({ source }) => source)).toEqual([
        'annotation',
      ]);
    });
  }
});
