import { type PageReading, plainReading, type Run, type TextEdit } from '../../src/lib/engine/reading';
import { entryAt, type Handler, type Manager, nameOf, type Page, whenLoaded } from '../seam/internals';
import {
  type Content,
  type Item,
  readContent,
  readGlyphs,
  readTags,
  type StructNode,
} from '../seam/text-content';
import { combineEdits } from './edits';
import { flowOf } from './flow';
import { glyphEdits, needsGlyphs } from './glyph-edits';

/** An item that is more than spaces, in its place in the page's text. */
export interface PlacedItem extends Item {
  start: number;
  contentId: string | undefined;
  isArtifact: boolean;
}

type Tags = Map<string | undefined, Pick<Run, 'order' | 'role'>>;

const NOTE_ROLES = /^(Note|FENote|Aside|Caption)$/;
/** The directions that text can have, as turns clockwise. */
const DIRECTIONS = [
  [1, 0],
  [0, -1],
  [-1, 0],
  [0, 1],
];

const bare = (text: string) => text.normalize('NFKC').replace(/\s/g, '');

/** Joins the items as pdf.js does, and notes what `/ActualText` replaces. */
function assemble({ items, actualTexts }: Content) {
  const placed: PlacedItem[] = [];
  const replaced: TextEdit[] = [];
  const open: { id?: string; isArtifact: boolean; actual?: string; first: number }[] = [];
  const parts: string[] = [];
  let length = 0;
  let properties = 0;
  for (const item of items) {
    const inner = open.at(-1);
    if ('str' in item) {
      if (item.str.trim()) {
        const own = item as PlacedItem;
        own.start = length;
        own.contentId = inner?.id;
        own.isArtifact = !!inner?.isArtifact;
        placed.push(own);
      }
      parts.push(item.hasEOL ? `${item.str}\n` : item.str);
      length += item.str.length + Number(item.hasEOL);
    } else if (item.type !== 'endMarkedContent') {
      const actual = item.type === 'beginMarkedContentProps' ? actualTexts[properties++] : undefined;
      const isArtifact = item.tag === 'Artifact' || (!item.id && !!inner?.isArtifact);
      open.push({ id: item.id ?? inner?.id, isArtifact, actual, first: placed.length });
    } else if (open.pop()?.actual !== undefined && inner && placed.length > inner.first) {
      const { start } = placed[inner.first];
      const last = placed[placed.length - 1];
      // The outer text stands for all that is within.
      while ((replaced.at(-1)?.start ?? -1) >= start) replaced.pop();
      replaced.push({ start, end: last.start + last.str.length, text: inner.actual ?? '' });
    }
  }
  const text = parts.join('');
  return {
    text,
    placed,
    replaced: replaced.filter((edit) => bare(edit.text) !== bare(text.slice(edit.start, edit.end))),
  };
}

function tagsOf(node: StructNode | null, tags: Tags = new Map(), role?: Run['role']): Tags {
  if (node?.id) tags.set(node.id, { order: tags.size, role });
  const own = node?.role === 'Artifact' ? 'artifact' : NOTE_ROLES.test(node?.role ?? '') ? 'note' : role;
  for (const child of node?.children ?? []) tagsOf(child, tags, own);
  return tags;
}

/** Turns the page until most of its text is upright. What then runs another way is no part of the flow. */
function uprightRuns(items: readonly PlacedItem[], { verticalFonts }: Content, view: number[], tags: Tags) {
  const lengths = [0, 0, 0, 0];
  const turns = items.map(({ transform: [a, b, c, d], fontName, str }) => {
    const angle = verticalFonts.has(fontName) ? Math.atan2(d, -c) : Math.atan2(-b, a);
    const quarters = (2 * angle) / Math.PI;
    const turn = Math.abs(quarters - Math.round(quarters)) < 0.15 ? Math.round(quarters) & 3 : -1;
    if (turn >= 0) lengths[turn] += str.length;
    return turn;
  });
  const turn = lengths.indexOf(Math.max(...lengths));
  const [dx, dy] = DIRECTIONS[turn];
  const along = (x: number, y: number) => x * dx + y * dy;
  const down = (x: number, y: number) => x * dy - y * dx;
  const [xs, ys] = [along, down].map((axis) => [axis(view[0], view[1]), axis(view[2], view[3])]);
  const runs = items.map((item, index): Run => {
    const [a, b, c, d, x, y] = item.transform;
    const isVertical = verticalFonts.has(item.fontName);
    const left = along(x, y) - Math.min(xs[0], xs[1]);
    const tag = tags.get(item.contentId);
    return {
      start: item.start,
      end: item.start + item.str.length,
      left,
      right: left + (isVertical ? item.height : item.width),
      baseline: down(x, y) - Math.min(ys[0], ys[1]),
      size: isVertical ? Math.hypot(a, b) : Math.hypot(c, d),
      font: item.fontName,
      order: tag?.order,
      role: item.isArtifact || turns[index] !== turn ? 'artifact' : tag?.role,
    };
  });
  return { runs, width: Math.abs(xs[1] - xs[0]), height: Math.abs(ys[1] - ys[0]) };
}

function hasAnnotations(manager: Manager, page: Page): Promise<boolean> {
  const isLink = (item: unknown) =>
    nameOf(entryAt(manager.pdfDocument.xref.fetchIfRef(item), 'Subtype')) === 'Link';
  return whenLoaded(manager, () => !page.annotations.every(isLink)).catch(() => true);
}

/** A page that cannot be read has no text; the others can still be searched. */
export async function readPage(manager: Manager, handler: Handler, number: number): Promise<PageReading> {
  let known = '';
  try {
    const page = await manager.getPage(number - 1);
    const content = await readContent(page, handler);
    const { text, placed, replaced } = assemble(content);
    known = text;
    const dropped = needsGlyphs(placed, content)
      ? glyphEdits(text, placed, await readGlyphs(page, handler))
      : [];
    const edits = combineEdits(text, placed, content, replaced, dropped);
    const tags = tagsOf(placed.some(({ contentId }) => contentId) ? await readTags(manager, page) : null);
    const flow = flowOf({ page: number, text, ...uprightRuns(placed, content, page.view, tags) });
    return { text, edits, ...flow, hasAnnotations: await hasAnnotations(manager, page) };
  } catch {
    return plainReading(known);
  }
}
