// The order in which a person reads a page: by its tags where it has them, and otherwise by where its lines are.
import { hasRightToLeft } from '../../src/lib/core/strings';
import { type FlowRequest, type PageFlow, plainReading, type Stretch } from '../../src/lib/engine/reading';
import { markEdges } from './edges';
import { bodySizeOf, lengthOf, type Line, linesOf, overlaps, segmentsOf } from './lines';

interface Block {
  readonly lines: Line[];
  readonly top: number;
  left: number;
  right: number;
  bottom: number;
}

/** A page with more is a map or a table, and comparing each with each would take long. */
const MAX_SEGMENTS = 1500;
/** In shares of the body's size. */
const SMALL_PRINT = 0.94;

/** Small print is a note at the head or foot of its column. Between lines of the body it is a quotation or code. */
function markNotes(lines: readonly Line[], bodySize: number): void {
  const isSmall = ({ size }: Line) => size < SMALL_PRINT * bodySize;
  const body = lines.filter((line) => !isSmall(line));
  const inner = body.filter(({ edge }) => edge === undefined);
  for (const line of lines.filter(isSmall)) {
    const column = (inner.length ? inner : body).filter((other) => overlaps(line, other));
    const above = column.filter(({ baseline }) => baseline < line.baseline).length;
    if (!above || above === column.length) line.role ??= 'note';
  }
}

function blocksOf(lines: readonly Line[], isInterleaved: boolean): Block[] {
  const blocks: Block[] = [];
  for (const line of lines) {
    const leadsTo = ({ lines: own, bottom }: Block) =>
      line.baseline > bottom - 0.5 * line.size &&
      line.baseline < bottom + 3 * line.size &&
      own.slice(-2).some((last) => overlaps(last, line));
    const block = (isInterleaved ? blocks : blocks.slice(-1)).findLast(leadsTo);
    if (!block) {
      blocks.push({
        lines: [line],
        left: line.left,
        right: line.right,
        top: line.baseline,
        bottom: line.baseline,
      });
      continue;
    }
    block.lines.push(line);
    block.left = Math.min(block.left, line.left);
    block.right = Math.max(block.right, line.right);
    block.bottom = line.baseline;
  }
  return blocks;
}

/** The order of painting holds, except that a block comes before those below it, and a column before the next. */
function byPlace(lines: readonly Line[], isInterleaved: boolean, isRightToLeft: boolean): Line[] {
  const isColumn = ({ lines: own }: Block) => own.filter((line) => lengthOf(line) >= 24).length >= 2;
  const precedes = (a: Block, b: Block) => {
    if (a.left < b.right && b.left < a.right) return a.bottom < b.top;
    return (
      a.left < b.left !== isRightToLeft && a.top < b.bottom && b.top < a.bottom && isColumn(a) && isColumn(b)
    );
  };
  const ordered: Block[] = [];
  for (const block of blocksOf(lines, isInterleaved)) {
    // It never goes before a block that has to precede it.
    const earliest = ordered.findLastIndex((other) => precedes(other, block)) + 1;
    const index = ordered.findIndex((other, at) => at >= earliest && precedes(block, other));
    ordered.splice(index < 0 ? ordered.length : index, 0, block);
  }
  return ordered.flatMap((block) => block.lines);
}

/** A line with no tag stays behind the one that is painted before it. */
function byTags(lines: readonly Line[]): Line[] {
  let last = -1;
  for (const line of lines) last = line.order ??= last;
  return lines.toSorted((a, b) => (a.order ?? 0) - (b.order ?? 0));
}

function stretchesOf(text: string, lines: readonly Line[]): Stretch[] {
  const stretches: Stretch[] = [];
  for (const { start, end, holes, edge, role } of lines) {
    const kind = { ...(edge !== undefined && { edge }), ...(role && { isNote: true }) };
    const last = stretches.at(-1);
    const isAlike = last && last.edge === edge && last.isNote === kind.isNote;
    const first = { end: holes[0]?.start ?? end };
    if (isAlike && last.end <= start && !text.slice(last.end, start).trim())
      stretches[stretches.length - 1] = { ...last, ...first };
    else stretches.push({ start, ...first, ...kind });
    holes.forEach((hole, index) => {
      const rest = { start: hole.end, end: holes[index + 1]?.start ?? end };
      if (rest.end > rest.start) stretches.push({ ...rest, ...kind, isInline: true });
    });
  }
  return stretches;
}

export function flowOf(request: FlowRequest): PageFlow {
  const { text, runs, width, height } = request;
  const all = segmentsOf(text, runs);
  const places = new Float32Array(3 * all.length);
  all.forEach(({ end, left, baseline }, index) =>
    places.set([end, left / width, baseline / height], 3 * index),
  );
  if (all.length > MAX_SEGMENTS) return { stretches: plainReading(text).stretches, edges: [], places };

  const content = all.filter(({ role }) => role !== 'artifact');
  // Some programs call a whole page an artifact.
  const sumOf = (some: readonly Line[]) => some.reduce((sum, one) => sum + lengthOf(one), 0);
  const isCredible = sumOf(all) - sumOf(content) < Math.max(400, 4 * sumOf(content)) && content.length > 0;
  const segments = isCredible ? content : all.map((one) => ({ ...one, role: undefined }));
  const bodySize = bodySizeOf(segments);
  const { lines, isInterleaved } = linesOf(text, segments, bodySize);
  const edges = markEdges(lines, request, bodySize);
  markNotes(lines, bodySize);
  const isTagged = sumOf(lines.filter(({ order }) => order !== undefined)) > sumOf(lines) / 2;
  const ordered = isTagged ? byTags(lines) : byPlace(lines, isInterleaved, hasRightToLeft(text));
  return { stretches: stretchesOf(text, ordered), edges, places };
}
