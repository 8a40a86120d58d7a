import { readFile } from 'node:fs/promises';
import AxeBuilder from '@axe-core/playwright';
import { PDFDict, PDFDocument, PDFName } from '@cantoo/pdf-lib';
import { chooseTool, expect, test } from './support/test';

test('a reader uses each tool with the mouse and the keyboard, and downloads the result', async ({
  page,
}) => {
  await page.setViewportSize({ width: 1700, height: 1000 });
  await page.goto('/editor');
  const viewer = page.locator('pdf-viewer');
  const bar = viewer.locator('pdf-editor-bar');
  const dialog = viewer.getByRole('dialog');
  const sheet = viewer.locator('.page[data-page-number="1"]');
  const button = (name: string, within = viewer) => within.getByRole('button', { name, exact: true }).first();
  const choose = async (name: string) => {
    if (await button(name, viewer.locator('pdf-toolbar')).isVisible()) return button(name).click();
    await chooseTool(viewer, name);
  };
  const use = async (name: string, mode: string) => {
    await choose(name);
    await expect(sheet.locator(`.pdf-editor-sheet[data-tool=${mode}]`)).toBeAttached();
  };
  const drag = async (...points: [number, number][]) => {
    await page.mouse.move(...points[0]);
    await page.mouse.down();
    for (const point of points.slice(1)) await page.mouse.move(...point, { steps: 6 });
    await page.mouse.up();
  };
  const expectChange = (change: string) => expect(page.locator('output')).toHaveText(change);
  const expectAccessible = async (part: string) => {
    const { violations } = await new AxeBuilder({ page }).include(part).setLegacyMode().analyze();
    expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
  };
  await expect(sheet.locator('.pdf-editor-sheet')).toBeAttached();
  const { x, y } = (await sheet.boundingBox())!;

  await use('Highlight', 'highlight');
  await button('Colour 2').click();
  const words = (await sheet
    .locator('.textLayer span[role=presentation]', { hasText: /\w{4}/ })
    .first()
    .boundingBox())!;
  await drag(
    [words.x + 2, words.y + words.height / 2],
    [words.x + words.width - 2, words.y + words.height / 2],
  );
  await expectChange('added: highlight');
  await button('Comment', bar).click();
  await expect(dialog.getByRole('textbox')).toBeFocused();
  await page.keyboard.type('Check this');
  await expectAccessible('pdf-dialog');
  await page.keyboard.press('Control+Enter');
  await expectChange('changed: highlight');

  await use('Text', 'freeText');
  await page.mouse.click(x + 80, y + 40);
  // These letters are shortcuts of the viewer too.
  await page.keyboard.type('rjk here');
  await page.keyboard.press('Escape');
  await expectChange('added: freeText');
  await expect(sheet.locator('g[data-kind=freeText]')).toHaveText('rjk here');
  await page.keyboard.press('Delete');
  await expectChange('removed: freeText');
  await page.keyboard.press('Control+z');
  await expectChange('added: freeText');

  await use('Draw', 'ink');
  await drag([x + 300, y + 30], [x + 330, y + 70], [x + 400, y + 20]);
  await expectAccessible('pdf-editor-bar');
  await page.keyboard.press('Escape');
  await expectChange('added: ink');
  await drag([x + 340, y + 50], [x + 440, y + 60]);
  await expectChange('changed: ink');

  const scribble = await page.evaluate(() => {
    const canvas = document.createElement('canvas');
    const pen = Object.assign(canvas.getContext('2d')!, { lineWidth: 6, strokeStyle: 'navy' });
    pen.stroke(new Path2D('M20 120C80 0 120 0 100 90S200 20 280 80'));
    return canvas.toDataURL().split(',')[1];
  });
  const picture = { name: 'scribble.png', mimeType: 'image/png', buffer: Buffer.from(scribble, 'base64') };
  const pick = async () => {
    const chooser = page.waitForEvent('filechooser');
    await button('Choose an image…').click();
    await (await chooser).setFiles(picture);
    await expect(button('Add', dialog)).toBeEnabled();
  };
  await use('Image', 'image');
  await pick();
  await dialog.getByLabel('Description').fill('A scribble');
  await expectAccessible('pdf-dialog');
  await page.keyboard.press('Enter');
  await expect(sheet.locator('.pdf-editor-frame[data-kind=image]')).toBeFocused();
  await expect(sheet.getByRole('img', { name: 'A scribble' })).toBeVisible();
  for (let step = 0; step < 8; step++) await page.keyboard.press('Control+ArrowUp');
  await expectChange('changed: image');

  const signatures = sheet.locator('g[data-kind=signature]');
  const sign = async (count: number) => {
    await button('Add', dialog).click();
    await expect(signatures).toHaveCount(count);
    await expect(
      sheet.locator('.pdf-editor-frame[data-kind=signature][aria-pressed=true]:focus'),
    ).toBeVisible();
    for (let step = 0; step < 15 - count * 5; step++) await page.keyboard.press('Control+ArrowDown');
  };
  await use('Signature', 'signature');
  await dialog.getByRole('textbox', { name: 'Signature' }).pressSequentially('A. Reader');
  await expectAccessible('pdf-dialog');
  await sign(1);
  await button('Add…').click();
  await button('Draw', dialog).click();
  const pad = (await dialog.getByRole('img').boundingBox())!;
  await drag(
    [pad.x + 40, pad.y + 100],
    [pad.x + 120, pad.y + 30],
    [pad.x + 140, pad.y + 110],
    [pad.x + 300, pad.y + 60],
  );
  await sign(2);
  await button('Add…').click();
  await button('Image', dialog).click();
  await pick();
  await sign(3);

  await use('Comment', 'comment');
  await page.mouse.click(x + 600, y + 60);
  await expect(dialog.getByRole('textbox')).toBeFocused();
  await page.keyboard.type('A note');
  await button('Save').click();
  await button('You: A note').click();
  await button('Reply', viewer.locator('li.pdf-editor-current')).click();
  await expect(viewer.getByRole('textbox', { name: 'Reply' })).toBeFocused();
  await page.keyboard.type('An answer');
  await expectAccessible('pdf-editor-comments');
  await page.keyboard.press('Control+Enter');
  await expect(viewer.locator('.pdf-editor-reply')).toContainText('An answer');
  await button('Done').click();
  await expect(bar).toBeHidden();

  const download = page.waitForEvent('download');
  await choose('Download');
  const saved = await PDFDocument.load(await readFile(await (await download).path()));
  const annotations = saved
    .getPage(0)
    .node.Annots()!
    .asArray()
    .map((ref) => saved.context.lookup(ref, PDFDict));
  const ours = annotations
    .filter((one) => one.has(PDFName.of('NM')))
    .map((one) => String(one.get(PDFName.of('Subtype'))));
  expect(ours.sort().join('')).toBe('/FreeText/Highlight/Ink/Stamp/Stamp/Stamp/Stamp/Text/Text');
});
