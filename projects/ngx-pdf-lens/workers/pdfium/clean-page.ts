// Removes what is under the marks of one page, and then checks that this is what has happened.
import { areasOf, type CleanedPage, type PageToClean } from '../../redaction/worker-messages';
import type { PdfBox } from '../../src/lib/core/geometry';
import { encloses, grown, middleOf, overlaps, type Point } from '../redact/boxes';
import { boxOf, type Glyph, GlyphFinder, glyphsOf, hasInk, isBlank, isUnder, wordsOutside } from './glyphs';
import { type Pdfium, upTo } from './library';
import { hasPointsIn, isBlankUnder, objectsOf, type PageObject } from './objects';
import { looksAlikeOutside, paint } from './pixels';

/** In points. The words of a scan stand only about where its text layer has them. */
const SCAN_MARGIN = 1.5;
/** In points. A drawing may end on a box's edge, and a glyph move by this much when it is written anew. */
const SLACK = 0.3;
/** In points. No box that is painted is further than this from its mark. */
const REACH = 72;
const INVISIBLE = 3;
const DESCRIPTIONS = ['ActualText', 'Alt', 'E'];

interface Plan {
  readonly boxes: CleanedPage['boxes'];
  readonly areas: readonly PdfBox[];
  /** The glyphs that go. */
  readonly glyphs: ReadonlySet<Glyph>;
}

const touches = ({ bounds }: PageObject, boxes: readonly PdfBox[]) =>
  boxes.some((box) => overlaps(box, bounds));
const isDrawing = ({ kind }: PageObject) => kind === 'path' || kind === 'shading';
const isEnclosed = ({ bounds }: PageObject, boxes: readonly PdfBox[]) =>
  boxes.some((box) => encloses(grown(box, SLACK), bounds));
const dotAt = ([x, y]: Point) => grown({ x, y, width: 0, height: 0 }, 0.02);

function planOf(
  pdfium: Pdfium,
  { targets }: PageToClean,
  all: readonly Glyph[],
  objects: readonly PageObject[],
): Plan {
  const finder = new GlyphFinder(all);
  const invisible = objects.filter(
    ({ kind, handle }) => kind === 'text' && pdfium.lib.FPDFTextObj_GetTextRenderMode(handle) === INVISIBLE,
  );
  const areas = areasOf(targets);
  const glyphs = new Set(
    all.filter((glyph) => !isBlank(glyph) && areas.some((area) => overlaps(area, boxOf(glyph)))),
  );
  const boxes = targets.flatMap((target) => {
    if (target.text === undefined) return target.boxes.map((box) => ({ ...box, label: target.label }));
    const found = finder.find(target);
    for (const glyph of found.glyphs) glyphs.add(glyph);
    const isScan = invisible.some((object) => touches(object, found.boxes));
    return found.boxes.map((box) => ({ ...grown(box, isScan ? SCAN_MARGIN : 0), label: target.label }));
  });
  for (const glyph of all) if (!isBlank(glyph) && isUnder(glyph, boxes)) glyphs.add(glyph);
  return { boxes, areas, glyphs };
}

/** PDFium takes out each glyph that a box touches, and blanks the pixels of images. The `spared` objects it passes over. */
function redact(pdfium: Pdfium, page: number, boxes: readonly PdfBox[], spared: readonly PageObject[]): void {
  const { lib } = pdfium;
  if (!boxes.length) return;
  const quads = boxes.flatMap(({ x, y, width, height }) => [
    x,
    y + height,
    x + width,
    y + height,
    x,
    y,
    x + width,
    y,
  ]);
  for (const { handle } of spared) lib.FPDFPageObj_SetIsActive(handle, false);
  pdfium.withBytes(new Uint8Array(new Float32Array(quads).buffer), (address) =>
    lib.EPDFText_RedactInQuads(page, address, boxes.length, true, false),
  );
  for (const { handle } of spared) lib.FPDFPageObj_SetIsActive(handle, true);
}

/** Removes the descriptions in the tags of an object, and gives the numbers by which the file's structure knows them. */
function untag({ lib }: Pdfium, { handle, forms }: PageObject): number[] {
  return [handle, ...forms].flatMap((object) => {
    for (const index of upTo(lib.FPDFPageObj_CountMarks(object)))
      for (const key of DESCRIPTIONS)
        lib.FPDFPageObjMark_RemoveParam(object, lib.FPDFPageObj_GetMark(object, index), key);
    return [lib.FPDFPageObj_GetMarkedContentID(object)].filter((id) => id >= 0);
  });
}

/** Each step lists the objects anew, since PDFium frees those that it removes. */
function remove(pdfium: Pdfium, page: number, { boxes, areas, glyphs }: Plan): number[] {
  const { lib } = pdfium;
  const marked = () => objectsOf(pdfium, page).filter((object) => touches(object, boxes));
  // A glyph's middle is in no other's box, where its own box would touch its neighbours. One with no ink is at its origin.
  const dots = [...glyphs].map((glyph) => dotAt(hasInk(glyph) ? middleOf(glyph.ink) : glyph.origin));
  // A line that has been cut ends on its area's edge.
  const edges = areas.map((area) => grown(area, SLACK));
  const losesSomething = (object: PageObject) =>
    object.kind === 'text'
      ? touches(object, dots)
      : object.kind === 'image' || isEnclosed(object, boxes) || touches(object, edges);
  const reached = [...boxes, ...edges];
  const contentIds = objectsOf(pdfium, page)
    .filter((object) => touches(object, reached) && losesSomething(object))
    .flatMap((object) => untag(pdfium, object));
  for (const object of marked().filter((one) => isEnclosed(one, boxes))) {
    if (object.forms.length) lib.FPDFFormObj_RemoveObject(object.forms[0], object.handle);
    else lib.FPDFPage_RemoveObject(page, object.handle);
  }
  const left = marked();
  const needsBoxes = left.some(
    (object) => object.kind === 'image' || (isDrawing(object) && hasPointsIn(pdfium, object, boxes, areas)),
  );
  if (needsBoxes)
    redact(
      pdfium,
      page,
      boxes,
      left.filter(({ kind }) => kind === 'text'),
    );
  redact(
    pdfium,
    page,
    dots,
    marked().filter(({ kind }) => kind === 'image'),
  );
  lib.FPDFPage_GenerateContent(page);
  return contentIds;
}

/** Whether there is a glyph at the place of each that was to stay. */
function keepsAll(wanted: readonly Glyph[], present: readonly Glyph[]): boolean {
  const rows = Map.groupBy(present, ({ origin }) => Math.round(origin[1]));
  const isThere = ({ origin: [x, y] }: Glyph) =>
    [-1, 0, 1].some((step) =>
      rows.get(Math.round(y) + step)?.some(({ origin }) => Math.hypot(origin[0] - x, origin[1] - y) < SLACK),
    );
  return wanted.every(isThere);
}

function isClean(
  pdfium: Pdfium,
  page: number,
  { boxes, areas, glyphs }: Plan,
  before: readonly Glyph[],
): boolean {
  const now = glyphsOf(pdfium, page).filter((glyph) => !isBlank(glyph));
  const staying = before.filter((glyph) => !isBlank(glyph) && !glyphs.has(glyph));
  const [inner, innerAreas] = [boxes, areas].map((list) => list.map((box) => grown(box, -SLACK)));
  const isLeft = (object: PageObject) =>
    (object.kind !== 'text' && isEnclosed(object, boxes)) ||
    hasPointsIn(pdfium, object, inner, innerAreas) ||
    (object.kind === 'image' && !isBlankUnder(pdfium, object, boxes));
  return (
    !now.some((glyph) => isUnder(glyph, boxes)) &&
    keepsAll(staying, now) &&
    !objectsOf(pdfium, page).some((object) => touches(object, boxes) && isLeft(object))
  );
}

export function hasImageNear(pdfium: Pdfium, page: number, targets: PageToClean['targets']): boolean {
  const near = targets.flatMap(({ boxes }) => boxes.map((box) => grown(box, REACH)));
  return objectsOf(pdfium, page).some((object) => object.kind === 'image' && touches(object, near));
}

/** Away from the marks, the page has to look as it does in `original`, or else as it did before. */
export function cleanPage(
  pdfium: Pdfium,
  document: number,
  request: PageToClean,
  original?: number,
): CleanedPage {
  const { page: number } = request;
  const { glyphs, plan, view, before, contentIds, isScan } = pdfium.withPage(document, number, (page) => {
    const glyphs = glyphsOf(pdfium, page);
    const objects = objectsOf(pdfium, page);
    const plan = planOf(pdfium, request, glyphs, objects);
    const mayHideContent = (object: PageObject) => object.kind !== 'text' && touches(object, plan.boxes);
    const isOpaque = request.isOpaque || (request.isPatterned && objects.some(mayHideContent));
    const paintBefore = () =>
      original ? pdfium.withPage(original, number, (own) => paint(pdfium, own)) : paint(pdfium, page);
    const before = isOpaque ? null : paintBefore();
    const view = pdfium.viewOf(page);
    const areaOf = ({ width, height }: PdfBox) => width * height;
    return {
      isScan: objects.some(({ kind, bounds }) => kind === 'image' && areaOf(bounds) > areaOf(view) / 3),
      glyphs,
      plan,
      before,
      view,
      contentIds: isOpaque ? [] : remove(pdfium, page, plan),
    };
  });
  const { boxes } = plan;
  const changed = [...boxes, ...[...plan.glyphs].map(boxOf)];
  const isExact =
    !!before &&
    pdfium.withPage(
      document,
      number,
      (page) =>
        isClean(pdfium, page, plan, glyphs) && looksAlikeOutside(before, paint(pdfium, page), changed),
    );
  if (isExact) return { page: number, boxes, contentIds, isScan };
  const blanked = glyphs.map((glyph) => (plan.glyphs.has(glyph) ? { ...glyph, text: ' ' } : glyph));
  return { page: number, boxes, contentIds, isScan, words: wordsOutside(blanked, boxes, view) };
}
