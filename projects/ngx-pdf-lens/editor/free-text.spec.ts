import { openEditor } from '../src/test/editor';
import { inkOf, press, type, until } from '../src/test/harness';
import { readWithPdfium } from '../src/test/pdfium';

const LATIN = 'TEXT TEXT\nTE';
/** Letters of the same shapes, which Helvetica's encoding lacks. */
const CYRILLIC = '\u0422\u0415\u0425\u0422 \u0422\u0415\u0425\u0422\n\u0422\u0415';
const note = {
  id: 'note',
  type: 'freeText',
  page: 1,
  box: { x: 0.3, y: 0.4, width: 0.4, height: 0.3 },
  color: '#ff0000',
  fontSize: 24,
} as const;

const isRed = (r: number, g: number) => r > 200 && g < 128;

/** The edges of the red ink as PDFium paints it, and then those of its upper half, which tell a mirror image. */
async function paintedEdges(file: Blob, password?: string): Promise<number[]> {
  const canvas = (await readWithPdfium(file, password)).render(1, 2);
  const edges = () => {
    const { left, top, right, bottom } = inkOf(canvas, isRed) ?? { left: 0, top: 0, right: 0, bottom: 0 };
    return [left * 612, top * 792, right * 612, bottom * 792];
  };
  const whole = edges();
  canvas.getContext('2d')!.clearRect(0, whole[1] + whole[3], canvas.width, canvas.height);
  return [...whole, ...edges()];
}

const distance = (a: number[], b: number[]) => Math.max(...a.map((one, index) => Math.abs(one - b[index])));

describe('free text outside Windows-1252', () => {
  for (const rotation of [0, 90, 180, 270] as const) {
    it(`is painted by PDFium as Latin text is, and both are edited again in place, at ${rotation}°`, async () => {
      const { annotations, viewer, use, one, painted, figures } = await openEditor(
        '',
        '/fixtures/pages-3.pdf',
      );
      const saveAndReopen = async (text: string) => {
        await viewer.document.open('/fixtures/pages-3.pdf');
        await annotations.add({ ...note, text, rotation });
        const file = await viewer.exporter.toBlob();
        await viewer.document.open(file);
        await painted();
        expect(await annotations.list()).toEqual([
          jasmine.objectContaining({ text, rotation, color: '#ff0000', fontSize: 24 }),
        ]);
        await use('freeText');
        const frame = await until(() => one('.pdf-editor-frame'));
        frame.focus();
        press(frame, 'Enter');
        const field = await until(() => one<HTMLTextAreaElement>('.pdf-editor-text'));
        expect(field.value).toBe(text);
        // A change makes the editor draw it, in place of the file's picture.
        type(field, `${text} `);
        press(field, 'Escape');
        const figure = await until(() => figures(1, 'freeText').find((group) => group.querySelector('text')));
        // Firefox gives a range in SVG no useful box.
        const lines = [...figure.querySelectorAll('text')].map((line) => line.getBoundingClientRect());
        const sheet = one('.page').getBoundingClientRect();
        const centre = (from: string, to: string) =>
          (Math.min(...lines.map((box) => box[from])) + Math.max(...lines.map((box) => box[to]))) / 2;
        const edges = await paintedEdges(file);
        const middle = [centre('left', 'right') - sheet.x, centre('top', 'bottom') - sheet.y];
        const inkMiddle = [(edges[0] + edges[2]) / 2, (edges[1] + edges[3]) / 2];
        expect(
          distance(
            middle.map((pixels) => (pixels * 612) / sheet.width),
            inkMiddle,
          ),
        )
          .withContext(`the editor of ${text} against its ink`)
          .toBeLessThan(6);
        await use(null);
        return edges;
      };
      const [latin, cyrillic] = [await saveAndReopen(LATIN), await saveAndReopen(CYRILLIC)];
      expect(latin[2] - latin[0]).toBeGreaterThan(40);
      expect(distance(cyrillic, latin)).toBeLessThan(4);
    });
  }

  it('replaces the picture of the Latin text that it was before, also in an encrypted file', async () => {
    const { annotations, viewer } = await openEditor('password="secret"', '/fixtures/locked.pdf');
    await annotations.add({ ...note, text: LATIN });
    const before = await viewer.exporter.toBlob();
    await viewer.document.open(before, 'secret');
    await annotations.update('note', { text: CYRILLIC.slice(0, 4) });
    const [left, top, right, bottom] = await paintedEdges(await viewer.exporter.toBlob(), 'secret');
    expect(distance([left, top], await paintedEdges(before, 'secret'))).toBeLessThan(2);
    expect(right - left).toBeLessThan(70);
    expect(bottom - top).toBeLessThan(24);
  });
});
