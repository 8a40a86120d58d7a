import {
  concatTransformationMatrix,
  drawObject,
  PDFDocument,
  popGraphicsState,
  pushGraphicsState,
  rgb,
} from '@cantoo/pdf-lib';
import type { Locator } from '@playwright/test';
import { writeFileSync } from 'node:fs';
import { greyImage } from '../scripts/pdfs/objects.mjs';
import { expect, test } from './support/test';

/** A square page in quarters: a dark photograph, a scan of blank paper, black ink, and a letter. */
async function quarters(path: string): Promise<string> {
  const file = await PDFDocument.create();
  const page = file.addPage([400, 400]);
  for (const [x, grey] of [
    [0, 60],
    [200, 255],
  ]) {
    const name = page.node.newXObject('Picture', greyImage(file, 20, 20, Buffer.alloc(400, grey)));
    page.pushOperators(
      pushGraphicsState(),
      concatTransformationMatrix(200, 0, 0, 200, x, 200),
      drawObject(name),
      popGraphicsState(),
    );
  }
  page.drawRectangle({ x: 0, y: 0, width: 200, height: 200, color: rgb(0, 0, 0) });
  // The middle of this quarter is the paper inside the letter.
  page.drawText('O', { x: 261, y: 64, size: 100 });
  writeFileSync(path, await file.save());
  return path;
}

/** The colours on screen in the middle of each quarter, row by row. */
async function colorsOf(element: Locator): Promise<number[][]> {
  const picture = (await element.screenshot()).toString('base64');
  return element.page().evaluate(async (data) => {
    const bitmap = await createImageBitmap(
      new Blob([Uint8Array.from(atob(data), (char) => char.charCodeAt(0))]),
    );
    const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext('2d')!;
    context.drawImage(bitmap, 0, 0);
    const at = (x: number, y: number) => [
      ...context.getImageData(x * bitmap.width, y * bitmap.height, 1, 1).data.slice(0, 3),
    ];
    return [at(0.25, 0.25), at(0.75, 0.25), at(0.25, 0.75), at(0.75, 0.75)];
  }, picture);
}

const tones = async (element: Locator) =>
  (await colorsOf(element)).map(([red]) =>
    Math.abs(red - 60) < 4 ? 'photograph' : red < 45 ? 'dark' : red > 200 ? 'light' : red,
  );

test('dark pages invert ink, paper and scans, and leave photographs', async ({ page, viewer }, info) => {
  await viewer.open('/page-colors');
  await page.getByRole('button', { name: 'Hide source' }).click();
  await viewer.pick(await quarters(info.outputPath('quarters.pdf')));
  const colors = viewer.root.getByRole('combobox', { name: 'Page colours' });
  await viewer.root.getByRole('combobox', { name: 'Zoom' }).selectOption('page-fit');
  const sheet = viewer.sheet(1);
  const night = ['photograph', 'dark', 'light', 'dark'];
  await expect.poll(() => tones(sheet)).toEqual(night);

  await colors.selectOption('original');
  await expect.poll(() => tones(sheet)).toEqual(['photograph', 'light', 'dark', 'light']);
  await colors.selectOption('sepia');
  await expect.poll(async () => (await colorsOf(sheet))[3]).toEqual([0xf4, 0xe8, 0xcf]);
  await viewer.scroller.press('r');
  await colors.selectOption('dark');
  await expect.poll(() => tones(sheet)).toEqual(['light', 'photograph', 'dark', 'dark']);
  await viewer.scroller.press('Shift+R');
  await expect.poll(() => tones(sheet)).toEqual(night);
  await expect(sheet.locator('.pdf-photographs')).toHaveCount(1);

  await viewer.button('Sidebar').click();
  await expect.poll(() => tones(viewer.root.locator('pdf-thumbnail canvas').first())).toEqual(night);

  await viewer.button('Find in document').click();
  await viewer.findField.fill('o');
  await expect(viewer.findCount).toHaveText('1 of 1');
  // The mark stands out from the paper, and stays well below the text's lightness.
  await expect.poll(async () => Math.max(...(await colorsOf(sheet))[3])).toBeGreaterThan(80);
  expect(Math.max(...(await colorsOf(sheet))[3])).toBeLessThan(150);
});
