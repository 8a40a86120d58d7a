import type { PageRect, PdfBox, ɵInsert } from 'ngx-pdf-lens';
import type { TextPart } from './drawing/drawing';
import { widthOf } from './drawing/fonts';
import { drawingOf } from './kinds';
import { apply, boxAround, cornersOf, type PageSpace } from './model/geometry';
import { isShown } from './model/review';
import type { Session } from './session';
import type { Annotation } from './types';

type InFile = (page: number) => Promise<readonly ɵInsert[]>;

/** In font sizes, from the baseline. */
const ASCENT = 0.85;
const HEIGHT = 1.07;

function glyphsOf({ text, font, size, matrix }: TextPart, page: number, space: PageSpace): PageRect[] {
  let x = 0;
  return [...text].flatMap((char) => {
    const box = { x, y: -ASCENT * size, width: widthOf(char, font) * size, height: HEIGHT * size };
    x += box.width;
    const rect = {
      page,
      ...boxAround(cornersOf(box).map((corner) => space.fromView(apply(matrix, corner)))),
    };
    return char.length > 1 ? [rect, rect] : [rect];
  });
}

/** The text that we paint. A free text is searched as it was typed, since its lines may break inside a word. */
function paintedText(annotation: Annotation, space: PageSpace): Pick<ɵInsert, 'text' | 'glyphs'> {
  const parts = drawingOf(annotation, space).parts.filter((part) => part.type === 'text');
  const painted = parts.map(({ text }) => text).join('');
  const boxes = parts.flatMap((part) => glyphsOf(part, annotation.page, space));
  const text =
    annotation.kind === 'freeText' ? annotation.text.normalize() : parts.map((part) => part.text).join('\n');
  let next = 0;
  const glyphs = text.split('').map((unit) => {
    const at = unit.trim() ? painted.indexOf(unit, next) : -1;
    if (at >= 0) next = at + 1;
    return boxes[at] ?? null;
  });
  return { text, glyphs };
}

function moved(rect: PageRect, from: PdfBox, { box: to, page }: Annotation): PageRect {
  const across = to.width / from.width;
  const down = to.height / from.height;
  const x = to.x + (rect.x - from.x) * across;
  return {
    page,
    x,
    y: to.y + (rect.y - from.y) * down,
    width: rect.width * across,
    height: rect.height * down,
  };
}

async function insertsOf(annotation: Annotation, session: Session, inFile: InFile): Promise<ɵInsert[]> {
  const { id, page, author: name, replies } = annotation;
  const box = { page, ...annotation.box };
  const comments = [annotation, ...replies].map((one): ɵInsert => ({
    source: 'comment',
    id: one.id,
    name: one.author,
    text: one.comment,
    box,
  }));
  const origin = session.origins.get(id);
  const keepsItsPicture = !session.isRedrawn(annotation) || 'appearance' in annotation;
  if (!origin || !keepsItsPicture)
    return [
      { source: 'annotation', id, name, box, ...paintedText(annotation, session.spaceOf(page)) },
      ...comments,
    ];
  const own = (await inFile(origin.item.page)).find(
    (one) => one.source === 'annotation' && one.id === origin.item.paintedAs,
  );
  const glyphs = own?.glyphs?.map((rect) => rect && moved(rect, origin.annotation.box, annotation));
  return [{ source: 'annotation', id, name, box, text: own?.text ?? '', glyphs }, ...comments];
}

/** What find searches on a page, with the editor's annotations in place of the file's. */
export async function insertsOn(session: Session, page: number, inFile: InFile): Promise<ɵInsert[]> {
  const typing = session.draft()?.typing;
  const stored = session.store.onPage(page).filter(({ id }) => id !== typing?.id);
  const annotations = (typing?.page === page ? [...stored, typing] : stored).filter(isShown);
  const [theirs, ...ours] = await Promise.all([
    inFile(page),
    ...annotations.map((one) => insertsOf(one, session, inFile)),
  ]);
  const items = theirs.length
    ? [...session.origins.values()].flatMap(({ item, thread }) => [item, ...thread])
    : [];
  const known = new Set(items.map(({ paintedAs }) => paintedAs));
  return [...theirs.filter(({ id }) => !known.has(id)), ...ours.flat()];
}
