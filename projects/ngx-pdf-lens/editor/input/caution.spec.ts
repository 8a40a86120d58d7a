import { openEditor } from '../../src/test/editor';
import { eventually, focused, press, type, until } from '../../src/test/harness';

const PLAIN = '/fixtures/pages-3.pdf';
const key = (name: string, init?: KeyboardEventInit) => press(focused(), name, init);

describe('a reader who does not mean to edit', () => {
  const box = { x: 0.2, y: 0.1, width: 0.3, height: 0.1 };

  it('moves nothing with a drag over marked text, the hand tool, or keys far from the selection', async () => {
    const { annotations, viewer, drag, one, changes, use, editor } = await openEditor(
      '',
      '/fixtures/pages-30.pdf',
    );
    await annotations.add({ kind: 'highlight', page: 1, boxes: [{ ...box, y: 0.3 }] });
    await annotations.add({ kind: 'rectangle', page: 1, box, fill: '#ff0000' });
    await drag([[0.3, 0.35]]);
    await until(() => one('.pdf-editor-frame:focus'));
    expect(key('ArrowDown')).toBeFalse();
    await drag([
      [0.3, 0.35],
      [0.4, 0.4],
    ]);

    await drag([[0.3, 0.15]]);
    one('.pdf-scroller').scrollTop = 500;
    expect([key('ArrowDown'), key('Backspace')]).toEqual([false, false]);
    one('.pdf-scroller').scrollTop = 0;
    await use('ink');
    viewer.pages.setCursorTool('hand');
    await eventually(editor.tool, null);
    await drag([[0.3, 0.15]]);
    await drag([
      [0.3, 0.15],
      [0.4, 0.2],
    ]);
    expect(changes).toEqual(['added highlight', 'added other']);
  });

  it('cannot undo what the app has added or locked for them', async () => {
    const { annotations, viewer, editor } = await openEditor('', PLAIN);
    const { id } = await annotations.add({ kind: 'rectangle', page: 1, box, locked: true });
    await annotations.reply(id, 'Mine');
    viewer.pages.focus();
    key('z', { ctrlKey: true });
    key('z', { ctrlKey: true });
    expect(annotations.all().map(({ replies }) => replies)).toEqual([[]]);
    editor.undo();
    expect(annotations.all()).toEqual([]);
  });
});

describe("the reader's unfinished work", () => {
  it('outlasts a palm beside the pen, a second text, and another tab of the sidebar', async () => {
    const { annotations, viewer, use, drag, one, click } = await openEditor(
      '[sidebarOpen]="true" sidebarView="comments"',
      PLAIN,
    );
    await use('ink');
    const sheet = one('.pdf-editor-sheet');
    const { x, y } = sheet.getBoundingClientRect();
    const send = (name: string, pointerType: string, offset: number) =>
      sheet.dispatchEvent(
        new PointerEvent(name, {
          composed: true,
          bubbles: true,
          pointerType,
          pointerId: pointerType.length,
          clientX: x + offset,
          clientY: y + 300,
        }),
      );
    send('pointerdown', 'pen', 100);
    send('pointerdown', 'touch', 300);
    send('pointermove', 'pen', 200);
    send('pointerup', 'pen', 200);
    expect(annotations.all().length).toBe(1);

    await use('freeText');
    await drag([[0.1, 0.1]]);
    type(await until(() => one<HTMLTextAreaElement>('.pdf-editor-text:focus')), 'Precious');
    one('pdf-editor-bar input').focus();
    viewer.pages.focus();
    key('Enter');
    expect<unknown>(await annotations.list()).toEqual([
      jasmine.objectContaining({ text: 'Precious' }),
      jasmine.anything(),
    ]);

    await click('Reply');
    type(await until(() => one<HTMLTextAreaElement>('.pdf-editor-card textarea')), 'Half');
    viewer.panels.showSidebar('thumbnails');
    await until(() => !one('.pdf-editor-card'));
    viewer.panels.showSidebar('comments');
    await eventually(() => one<HTMLTextAreaElement>('.pdf-editor-card textarea')?.value, 'Half');
  });
});
