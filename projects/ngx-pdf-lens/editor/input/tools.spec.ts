import { PdfHighlights } from 'ngx-pdf-lens/highlights';
import { everyKind } from '../../src/test/annotation-kinds';
import { dragOnScreen, editorsIn, middleOf, openEditor } from '../../src/test/editor';
import { eventually, focused, mount, press, settle, type, until } from '../../src/test/harness';
import { type PdfAnnotation, PdfEditor, type PdfEditorTool } from '../public-api';

const PLAIN = '/fixtures/pages-3.pdf';
const WHOLE_PAGE = 'zoom="page-fit"';
const percents = ({ box }: PdfAnnotation) =>
  [box.x, box.y, box.width, box.height].map((value) => Math.round(value * 100));
const key = (name: string, init?: KeyboardEventInit) => press(focused(), name, init);

async function answer(one: (selector: string) => HTMLElement, text: string): Promise<void> {
  const field = (await until(() => one('pdf-dialog textarea:focus'))) as HTMLTextAreaElement;
  type(field, text);
  press(field, 'Enter', { ctrlKey: true });
  // WebKit drops a selection that is made before the dialog has given the focus back.
  await until(() => !field.isConnected);
}

describe("the editor's tools", () => {
  for (const pointerType of ['mouse', 'touch', 'pen']) {
    it(`draw, move, resize and undo shapes by ${pointerType}`, async () => {
      const { annotations, editor, use, drag } = await openEditor(WHOLE_PAGE, PLAIN);
      for (const tool of ['line', 'arrow', 'rectangle', 'ellipse', 'cloud'] as const) {
        const isLine = tool === 'line' || tool === 'arrow';
        const now = () => annotations.all().map((one) => [one.kind, ...percents(one)]);
        await use(tool);
        await drag(
          [
            [0.2, 0.3],
            [0.3, 0.35],
            [0.5, 0.5],
          ],
          { pointerType },
        );
        expect(now()).toEqual([[tool, 20, 30, 30, 20]]);
        await drag(
          [
            [0.275, isLine ? 0.35 : 0.3],
            [0.375, isLine ? 0.45 : 0.4],
          ],
          { pointerType },
        );
        expect(now()).toEqual([[tool, 30, 40, 30, 20]]);
        await drag(
          [
            [0.602, 0.602],
            [0.702, 0.652],
          ],
          { pointerType },
        );
        expect(now()).toEqual([[tool, 30, 40, 40, 25]]);
        editor.undo();
        expect(now()).toEqual([[tool, 30, 40, 30, 20]]);
        editor.undo();
        editor.undo();
        expect(now()).toEqual([]);
      }
    });
  }

  it('draw where the pointer is while the pages are turned', async () => {
    const { annotations, use, drag, figures, viewer } = await openEditor(
      `${WHOLE_PAGE} [rotation]="90" [page]="2"`,
    );
    await use('rectangle');
    await drag([
      [0.2, 0.3],
      [0.5, 0.5],
    ]);
    const page = viewer.pages.elementOf(2)!.getBoundingClientRect();
    const [x, y] = middleOf(figures(2)[0]);
    expect([(x - page.x) / page.width, (y - page.y) / page.height].map((value) => value.toFixed(2))).toEqual([
      '0.35',
      '0.40',
    ]);
    key('ArrowRight', { ctrlKey: true });
    await settle(2);
    expect(middleOf(figures(2)[0])[0] - x).toBeCloseTo((10 * page.width) / 560, 0);
    expect(annotations.all().length).toBe(5);
  });

  it('build a polygon corner by corner, until its first corner or Escape', async () => {
    const { annotations, use, drag } = await openEditor(WHOLE_PAGE, PLAIN);
    await use('polygon');
    for (const corner of [
      [0.2, 0.3],
      [0.4, 0.3],
      [0.4, 0.5],
      [0.2, 0.5],
      [0.2, 0.3],
    ])
      await drag([corner]);
    await use('polyline');
    for (const corner of [
      [0.6, 0.6],
      [0.7, 0.7],
      [0.8, 0.6],
    ])
      await drag([corner]);
    key('Escape');
    await drag([[0.1, 0.8]]);
    key('Escape');
    expect(annotations.all().map((one) => [one.kind, 'points' in one && one.points.length])).toEqual([
      ['polygon', 4],
      ['polyline', 3],
    ]);
  });

  it('join strokes into one drawing, undo them one by one, and erase across them', async () => {
    const { annotations, editor, use, drag, click } = await openEditor(WHOLE_PAGE, PLAIN);
    const strokes = () =>
      annotations
        .all()
        .map(
          (one) =>
            'strokes' in one &&
            one.strokes.map((line) => [line[0][0], line.at(-1)![0]].map((x) => Math.round(x * 10)).join('-')),
        );
    await use('ink');
    for (const y of [0.4, 0.45, 0.5])
      await drag([
        [0.2, y],
        [0.8, y],
      ]);
    editor.undo();
    expect(strokes()).toEqual([['2-8', '2-8']]);
    await click('Eraser');
    await settle(2);
    await drag([
      [0.5, 0.35],
      [0.5, 0.42],
    ]);
    expect(strokes()).toEqual([['2-5', '5-8', '2-8']]);
    await drag([
      [0.1, 0.4],
      [0.9, 0.4],
      [0.9, 0.45],
      [0.1, 0.45],
    ]);
    expect(strokes()).toEqual([]);
    editor.undo();
    expect(strokes()).toEqual([['2-5', '5-8', '2-8']]);
  });

  it('wrap a text at the width that was dragged, grow its box, and point a callout', async () => {
    const { annotations, use, drag, one, figures } = await openEditor(WHOLE_PAGE, PLAIN);
    const write = async (text: string) => {
      type(await until(() => one<HTMLTextAreaElement>('.pdf-editor-text:focus')), text);
      key('Escape');
      await settle(2);
    };
    await use('freeText');
    await drag([
      [0.1, 0.4],
      [0.3, 0.42],
    ]);
    await write('These words are too many for one line of this box');
    expect(percents(annotations.all()[0])).toEqual([10, 40, 20, 6]);
    expect(figures(1)[0].querySelectorAll('text').length).toBe(3);

    await use('callout');
    await drag([
      [0.5, 0.8],
      [0.7, 0.7],
    ]);
    await write('Look');
    await drag([
      [0.71, 0.705],
      [0.21, 0.705],
    ]);
    const callout = annotations.all()[1];
    expect(callout.kind === 'freeText' && callout.callout?.map(([x]) => Math.round(x * 100))).toEqual([
      50,
      Math.round((callout.box.x + callout.box.width) * 100),
    ]);

    key('Enter');
    await write(' ');
    expect(annotations.all().length).toBe(1);
  });

  it('make, move, resize, restyle and delete by the keyboard alone', async () => {
    const { annotations, viewer, use, one } = await openEditor(WHOLE_PAGE, PLAIN);
    const tools: PdfEditorTool[] = [
      'line',
      'arrow',
      'rectangle',
      'ellipse',
      'polygon',
      'polyline',
      'cloud',
      'ink',
      'stamp',
      'comment',
      'underline',
    ];
    for (const tool of tools) {
      if (tool === 'underline') {
        void viewer.find.search('quick');
        await until(viewer.find.current);
      }
      await use(tool);
      viewer.pages.focus();
      key('Enter');
      if (tool === 'comment') await answer(one, 'Noted');
      await until(() => one('.pdf-editor-frame:focus'));
      const [made] = annotations.all();
      key('ArrowDown', { ctrlKey: true });
      expect((annotations.all()[0].box.y - made.box.y) * 792)
        .withContext(tool)
        .toBeCloseTo(10, 1);
      await settle(2);
      key('Enter');
      for (let step = 0; step < 15; step++) key('ArrowRight', { ctrlKey: true });
      expect(Math.abs(annotations.all()[0].box.width - made.box.width))
        .withContext(tool)
        .toBeGreaterThan(0.01);
      const color = `#0000${(16 + tools.indexOf(tool)).toString(16)}`;
      type(one<HTMLInputElement>('pdf-editor-bar [type=color]'), color);
      expect<unknown>(annotations.all())
        .withContext(tool)
        .toEqual([jasmine.objectContaining({ color })]);
      key('Delete');
      expect(annotations.all()).withContext(tool).toEqual([]);
    }
  });

  it('select each kind with a click and no tool, and then drag it', async () => {
    const { annotations, figures, one, use } = await openEditor(WHOLE_PAGE, PLAIN);
    for (const wanted of everyKind(1)) {
      const { id, box } = await annotations.add(wanted);
      const figure = await until(() => figures(1).length === 1 && figures(1)[0]);
      const path = figure.querySelector('path');
      const point = path?.getPointAtLength(path.getTotalLength() * 0.1).matrixTransform(path.getScreenCTM()!);
      const [x, y] =
        point && !/^(note|high|free)/.test(id)
          ? [point.x, point.y]
          : id.endsWith('callout-1')
            ? middleOf(figure.querySelector('text')!)
            : middleOf(figure).map((value, axis) => value - axis * 5);
      dragOnScreen([[x, y]]);
      await until(() => one(`.pdf-editor-frame[data-annotation=${id}]`) && one('pdf-editor-bar'));
      if ('boxes' in wanted) await use(wanted.kind as PdfEditorTool);
      const grip = middleOf(one('.pdf-editor-grip'));
      dragOnScreen([grip, [grip[0], grip[1] - 40]]);
      expect(annotations.all()[0].box.y)
        .withContext(id)
        .toBeLessThan(box.y - 0.04);
      await annotations.remove(id);
      await use(null);
    }
  });

  it('drag a note at once, also to the next page', async () => {
    const { annotations, one, viewer, all } = await openEditor('[zoom]="0.3"', PLAIN);
    await annotations.add({
      kind: 'note',
      page: 1,
      box: { x: 0.5, y: 0.5, width: 0, height: 0 },
      comment: 'Wanders',
    });
    await until(() => one('.pdf-editor-note') && all('.pdf-editor-sheet').length > 1);
    dragOnScreen([middleOf(one('.pdf-editor-note')), middleOf(viewer.pages.elementOf(2)!)]);
    expect(annotations.all().map((note) => [note.page, ...percents(note)])).toEqual([[2, 48, 49, 4, 3]]);
  });

  it('copy and paste annotations as new ones of the reader', async () => {
    const { annotations, use, viewer } = await openEditor();
    const clipboardData = new DataTransfer();
    const send = (name: string) =>
      document.body.dispatchEvent(
        Object.defineProperty(
          new ClipboardEvent(name, { bubbles: true, cancelable: true }),
          'clipboardData',
          { value: clipboardData },
        ),
      );
    await annotations.list();
    await use('ink');
    viewer.pages.focus();
    key('a', { ctrlKey: true });
    await settle(2);
    send('cut');
    expect(annotations.all().length).toBe(1);
    send('paste');
    await eventually(() => annotations.all().length, 4);
    send('paste');
    await eventually(
      () => annotations.all().filter(({ author, replies }) => author === 'Me' && !replies.length).length,
      6,
    );
    expect(new Set(annotations.all().map(({ box }) => box.y + box.x)).size).toBe(7);
  });

  for (const beside of ['', '<pdf-highlights />']) {
    it(`mark selected text from ${beside ? "the highlights' popup" : 'a popup'}`, async () => {
      const view = await mount(
        `<pdf-viewer src="${PLAIN}"><pdf-editor />${beside}</pdf-viewer>`,
        {},
        { imports: [PdfEditor, PdfHighlights] },
      );
      const [{ annotations, editor }] = editorsIn(view);
      const span = await until(() =>
        view.all('.textLayer span').find((one) => one.textContent.includes('quick')),
      );
      const choose = async (name: string) => {
        const start = span.textContent.indexOf('quick');
        getSelection()!.setBaseAndExtent(span.firstChild!, start, span.firstChild!, start + 5);
        (
          await until(() => view.one(`:is(pdf-editor-popup, pdf-selection-popup) [aria-label="${name}"]`))
        ).click();
        await until(() => !view.one('pdf-editor-popup, pdf-selection-popup'));
      };
      for (const name of ['Highlight', 'Underline', 'Strike out', 'Squiggly underline']) await choose(name);
      await choose('Insert text');
      await answer(view.one, ', new');
      await choose('Replace text');
      await answer(view.one, 'slow');
      view.viewer.panels.showSidebar('comments');
      const cards = () =>
        view
          .all('.pdf-editor-card')
          .map((card) =>
            ['strong', 'blockquote', 'p'].map((part) => card.querySelector(part)?.textContent).join('|'),
          );
      await eventually(
        () => cards().sort(),
        [
          'Highlight|quick|',
          'Insert text||, new',
          'Replace text|quick|slow',
          'Squiggly underline|quick|',
          'Strike out|quick|',
          'Underline|quick|',
        ],
      );
      editor.deleteSelected();
      expect(annotations.all().length).toBe(5);
    });
  }

  it('underline along the text on a page that is turned', async () => {
    const { use, all, figures } = await openEditor(`${WHOLE_PAGE} [page]="2"`);
    await use('underline');
    const span = await until(() =>
      all('[data-page-number="2"] .textLayer span').find((one) => one.textContent.length > 20),
    );
    getSelection()!.selectAllChildren(span);
    const line = (await until(() => figures(2)[0])).getBoundingClientRect();
    const text = span.getBoundingClientRect();
    // The text runs down, so what is under it is to its left.
    expect([
      line.width < 3,
      Math.abs(line.height - text.height) < 4,
      line.x < text.x + text.width / 3,
    ]).toEqual([true, true, true]);
  });

  it("stamp with a name and a date, and with the app's own stamps", async () => {
    const stamps = [
      { name: 'Approved' },
      { name: 'Paid', label: 'Paid in full', color: '#112233', dated: false },
    ];
    const { annotations, use, drag, one } = await openEditor(WHOLE_PAGE, PLAIN, '[stamps]="stamps"', {
      stamps,
    });
    await use('stamp');
    await drag([[0.3, 0.3]]);
    const choice = one<HTMLSelectElement>('pdf-editor-bar select');
    choice.value = 'Paid';
    choice.dispatchEvent(new Event('change'));
    await drag([[0.3, 0.6]]);
    expect<unknown>(annotations.all()).toEqual([
      jasmine.objectContaining({
        name: 'Approved',
        detail: jasmine.stringMatching(`^Me, .*${new Date().getFullYear()}`),
      }),
      jasmine.objectContaining({ name: 'Paid', label: 'Paid in full', color: '#112233', detail: '' }),
    ]);
  });

  it('keep the settings bar to two rows at 360 px, with each setting in reach', async () => {
    const view = await mount(
      `<pdf-viewer src="${PLAIN}"><pdf-editor /></pdf-viewer>`,
      {},
      { imports: [PdfEditor], width: 360 },
    );
    const [{ editor, use, annotations, drag }] = editorsIn(view);
    for (const tool of editor.tools()) {
      await use(tool);
      const { height, width } = view.one('pdf-editor-bar').getBoundingClientRect();
      expect([height < 2.6 * view.named('Done')[0].offsetHeight, width <= 360])
        .withContext(tool)
        .toEqual([true, true]);
    }
    await use('rectangle');
    await drag([
      [0.2, 0.2],
      [0.6, 0.4],
    ]);
    for (const name of ['More settings', 'Fill', 'Dashed']) await view.click(name);
    expect<unknown>(annotations.all()).toEqual([
      jasmine.objectContaining({ fill: '#fff3bf', dashes: [6, 4] }),
    ]);
  });
});
