// What a redacted page gets: its boxes, or a picture of itself.
import type { PdfBox } from '../../src/lib/core/geometry';
import type { PlacedWord, RedactedPage } from '../../src/lib/engine/rewrite-messages';
import type { Graph } from '../rewrite/graph';
import { addPicture, addPixels } from '../rewrite/pictures';
import { Name, type Page, type PdfDict } from '../seam/internals';
import { drawOver } from '../writer/draw-over';
import { replaceContent } from './isolate';

const MAX_LABEL_SIZE = 12;
/** A label that would be smaller is left out. */
const MIN_LABEL_SIZE = 3;
const LABEL_PIXELS = 64;

const numbers = (...values: number[]) => values.map((value) => value.toFixed(3)).join(' ');
const hexOf = (text: string, digits: number) =>
  text.replace(/[^]/g, (char) => char.charCodeAt(0).toString(16).padStart(digits, '0'));

/** Maps the unit square onto a box, turned counter-clockwise. */
function matrixOf({ x, y, width, height }: PdfBox, turns: number): number[] {
  return [
    [width, 0, 0, height, x, y],
    [0, height, -width, 0, x + width, y],
    [-width, 0, 0, -height, x + width, y + height],
    [0, -height, width, 0, x, y + height],
  ][turns & 3];
}

/** Gives a page a resource, under a name that it does not have yet. */
function addResource(graph: Graph, page: PdfDict, category: string, value: unknown): string {
  const resources = graph.dictAt(page, 'Resources')?.clone() ?? graph.dict({});
  const list = graph.dictAt(resources, category)?.clone() ?? graph.dict({});
  let number = 0;
  while (list.getRaw(`Redacted${number}`)) number++;
  list.set(`Redacted${number}`, value);
  resources.set(category, list);
  page.set('Resources', resources);
  return `/Redacted${number}`;
}

/** Commands that show a label, one unit high and from the origin. Helvetica has only Latin letters, so others are a picture. */
function labelOf(
  graph: Graph,
  page: PdfDict,
  text: string,
  isScan = false,
): { commands: string; width: number } {
  const font = `${LABEL_PIXELS * 0.8}px Helvetica, Arial, "Liberation Sans", sans-serif`;
  const contextOf = (width: number) =>
    Object.assign(
      new OffscreenCanvas(width, LABEL_PIXELS).getContext('2d', {
        alpha: false,
      }) as OffscreenCanvasRenderingContext2D,
      { font },
    );
  const pixels = Math.ceil(contextOf(1).measureText(text).width) || 1;
  const width = pixels / LABEL_PIXELS;
  // Text of its own would keep a scan from being read by OCR.
  if (!isScan && /^[ -~¡-ÿ]+$/.test(text)) {
    const entries = { Type: 'Font', Subtype: 'Type1', BaseFont: 'Helvetica', Encoding: 'WinAnsiEncoding' };
    const helvetica = graph.dict(
      Object.fromEntries(Object.entries(entries).map(([key, name]) => [key, Name.get(name)])),
    );
    const name = addResource(graph, page, 'Font', helvetica);
    return { commands: `1 g BT ${name} 0.8 Tf 0 0.22 Td <${hexOf(text, 2)}> Tj ET`, width };
  }
  const context = contextOf(pixels);
  context.fillRect(0, 0, pixels, LABEL_PIXELS);
  context.fillStyle = '#fff';
  context.fillText(text, 0, LABEL_PIXELS * 0.78);
  const name = addResource(
    graph,
    page,
    'XObject',
    addPixels(graph, context.getImageData(0, 0, pixels, LABEL_PIXELS)),
  );
  return { commands: `${numbers(width)} 0 0 1 0 0 cm ${name} Do`, width };
}

export function paintBoxes(
  graph: Graph,
  page: PdfDict,
  rotation: number,
  { boxes, isScan }: RedactedPage,
): void {
  const commands = boxes.map(({ x, y, width, height }) => `${numbers(x, y, width, height)} re f`);
  const labels = new Map<string, ReturnType<typeof labelOf>>();
  const turns = rotation / 90;
  for (const box of boxes) {
    if (!box.label) continue;
    const label = labels.get(box.label) ?? labelOf(graph, page, box.label, isScan);
    labels.set(box.label, label);
    const [across, down] = turns % 2 ? [box.height, box.width] : [box.width, box.height];
    const size = Math.min(MAX_LABEL_SIZE, down, (across - 2) / label.width);
    if (size < MIN_LABEL_SIZE) continue;
    const [width, height] = turns % 2 ? [size, size * label.width] : [size * label.width, size];
    const place = { x: box.x + (box.width - width) / 2, y: box.y + (box.height - height) / 2, width, height };
    commands.push(
      `q ${numbers(...matrixOf(place, turns))} cm ${(1 / label.width).toFixed(6)} 0 0 1 0 0 cm ${label.commands} Q`,
    );
  }
  if (commands.length) drawOver(graph, page, `/Artifact BMC 0 g\n${commands.join('\n')}\nEMC`);
}

/** A font with no glyphs, in which each UTF-16 unit is its own code and half an em wide. */
function invisibleFont(graph: Graph, words: readonly PlacedWord[]): unknown {
  const blocks = new Set(
    words.flatMap(({ text }) => hexOf(`${text} `, 4).match(/..(?=..(?:....)*$)/g) ?? []),
  );
  const ranges = [...blocks].map(
    (block) => `1 beginbfrange <${block}00> <${block}ff> <${block}00> endbfrange`,
  );
  const cmap = `/CIDInit /ProcSet findresource begin 12 dict begin begincmap /CMapName /Words def /CMapType 2 def
1 begincodespacerange <0000> <ffff> endcodespacerange
${ranges.join('\n')}
endcmap CMapName currentdict /CMap defineresource pop end end`;
  const named = { Type: Name.get('Font'), BaseFont: Name.get('Invisible') };
  const metrics = {
    Flags: 4,
    FontBBox: [0, -200, 500, 800],
    Ascent: 800,
    Descent: -200,
    CapHeight: 700,
    ItalicAngle: 0,
    StemV: 80,
  };
  const glyphs = graph.dict({
    ...named,
    Subtype: Name.get('CIDFontType2'),
    CIDSystemInfo: graph.dict({ Registry: 'Adobe', Ordering: 'Identity', Supplement: 0 }),
    FontDescriptor: graph.put(
      graph.dict({ Type: Name.get('FontDescriptor'), FontName: named.BaseFont, ...metrics }),
    ),
    DW: 500,
  });
  return graph.put(
    graph.dict({
      ...named,
      Subtype: Name.get('Type0'),
      Encoding: Name.get('Identity-H'),
      DescendantFonts: [graph.put(glyphs)],
      ToUnicode: graph.addStream(cmap),
    }),
  );
}

function wordCommands(word: PlacedWord): string {
  const [a, b, c, d, e, f] = matrixOf(word, word.turns);
  const ems = word.text.length / 2;
  return `${numbers(a / ems, b / ems, c, d, e + c * 0.2, f + d * 0.2)} Tm <${hexOf(word.text, 4)}> Tj`;
}

/** Puts a picture in the place of a page's content, with its remaining words as text that does not show. */
export async function replaceByPicture(
  graph: Graph,
  dict: PdfDict,
  { view: [left, bottom, right, top] }: Page,
  { image, words }: NonNullable<RedactedPage['picture']>,
): Promise<void> {
  const resources = graph.dict({
    XObject: graph.dict({ Picture: (await addPicture(graph, image)).ref }),
    Font: words.length ? graph.dict({ Words: invisibleFont(graph, words) }) : undefined,
  });
  const picture = `q ${numbers(right - left, 0, 0, top - bottom, left, bottom)} cm /Picture Do Q`;
  const text = words.length ? `\nq BT 3 Tr /Words 1 Tf\n${words.map(wordCommands).join('\n')}\nET Q` : '';
  replaceContent(graph, dict, graph.addStream(picture + text), resources);
}
