import {
  Dict,
  entryAt,
  getTransformMatrix,
  Name,
  nameOf,
  type Page,
  type PdfStream,
  Ref,
} from '../seam/internals';
import { fieldAppearance, type ParsedAnnotation, parsedAnnotations } from '../seam/parsed-annotations';
import { drawOver } from './draw-over';
import { noteAppearance, textAppearance } from './stand-ins';
import type { Update } from './update';

/** These do more than show, so they stay annotations. */
const KEPT = /^(Link|FileAttachment|Sound|Movie|Screen|RichMedia|3D)$/;
const HIDDEN = 2;
const NO_ROTATE = 16;

async function appearanceOf(
  annotation: ParsedAnnotation,
  page: Page,
  update: Update,
  isOwn: boolean,
): Promise<PdfStream | null> {
  const { subtype, fieldType, fieldValue, exportValue, buttonValue, password, contentsObj, options } =
    annotation.data;
  if (fieldType === 'Tx' || fieldType === 'Ch') {
    const values = [fieldValue ?? []]
      .flat()
      .map((one) => options?.find((option) => option.exportValue === one)?.displayValue ?? one);
    const made = await fieldAppearance(annotation, page, update.xref);
    return made ?? textAppearance(annotation, password ? '' : values.join('\n'), update);
  }
  if (fieldType === 'Btn' && !annotation.appearance && fieldValue === (exportValue ?? buttonValue)) {
    return annotation.checkedAppearance ?? null;
  }
  // The appearance that pdf.js makes up for free text has a font that only it can paint.
  if (subtype === 'FreeText' && !isOwn) return textAppearance(annotation, contentsObj.str, update);
  return subtype === 'Text' && !isOwn ? noteAppearance(annotation, update) : annotation.appearance;
}

/** Keeps an annotation upright on a turned page, about its top left corner: ISO 32000, 12.5.3. */
function uprightMatrix(
  { data: { rect, subtype, annotationFlags } }: ParsedAnnotation,
  page: Page,
  isOwn: boolean,
): number[] {
  const staysUpright = isOwn && (subtype === 'Text' || annotationFlags & NO_ROTATE);
  const angle = staysUpright ? (page.rotate * Math.PI) / 180 : 0;
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  const [x, , , y] = rect;
  return [cos, sin, -sin, cos, x - cos * x + sin * y, y - sin * x - cos * y];
}

const concat = (matrix: readonly number[]) => `${matrix.map((value) => value.toFixed(5)).join(' ')} cm`;

async function flattenPage(update: Update, number: number): Promise<void> {
  const { xref } = update;
  const page = await update.manager.getPage(number - 1);
  if (!page.annotations.length) return;
  const resources = page.resources.clone();
  const own = resources.get('XObject');
  const objects = own instanceof Dict ? own.clone() : new Dict(xref);
  let commands = '';
  let count = 0;

  for (const annotation of await parsedAnnotations(page)) {
    const { subtype, annotationFlags, inReplyTo, replyType, rect } = annotation.data;
    const source = update.fetch(annotation.ref);
    const isOwn = source ? !!entryAt(source, 'AP', 'N') : !!annotation.appearance;
    const isReply = inReplyTo && replyType !== 'Group' && (subtype === 'Text' || !isOwn);
    const shows = annotation.viewable && !(annotationFlags & HIDDEN) && subtype !== 'Popup' && !isReply;
    if (!shows || KEPT.test(subtype)) continue;
    const form = await appearanceOf(annotation, page, update, isOwn);
    if (!form) continue;
    const box = (form.dict.getArray('BBox') ?? [0, 0, annotation.width, annotation.height]) as number[];
    const matrix = (form.dict.getArray('Matrix') ?? [1, 0, 0, 1, 0, 0]) as number[];
    form.dict.set('Subtype', Name.get('Form'));
    form.dict.set('BBox', box);
    // What pdf.js makes up has an inner form with no box, which Poppler refuses.
    if (!isOwn)
      (entryAt(form.dict, 'Resources', 'XObject', 'Fm0') as PdfStream | undefined)?.dict.set('BBox', box);
    const layer = source instanceof Dict && source.getRaw('OC');
    if (layer) form.dict.set('OC', layer);
    while (objects.getRaw(`Flat${count}`)) count++;
    objects.set(`Flat${count}`, update.put(form));
    const place = [uprightMatrix(annotation, page, isOwn), getTransformMatrix(rect, box, matrix)];
    commands += `q ${place.map(concat).join(' ')} /Flat${count} Do Q\n`;
  }

  const { dict, annotations } = await update.editPage(number);
  const kept = annotations.filter((item) => KEPT.test(nameOf(entryAt(update.fetch(item), 'Subtype')) ?? ''));
  for (const item of kept)
    if (item instanceof Ref && entryAt(update.fetch(item), 'Popup')) update.edit(item).delete('Popup');
  // The structure tree may still lead to the others.
  for (const item of annotations) if (item instanceof Ref && !kept.includes(item)) update.put(null, item);
  dict.set('Annots', kept);
  resources.set('XObject', objects);
  dict.set('Resources', resources);
  drawOver(update, dict, commands);
}

/** Burns annotations and form values into their pages, as they show, and removes the form. */
export async function flattenPages(update: Update): Promise<void> {
  for (let number = 1; number <= update.manager.pdfDocument.numPages; number++)
    await flattenPage(update, number);
  const catalog = update.editCatalog();
  // `Perms` and `DSS` belong to signatures, which have gone with their fields.
  for (const key of ['AcroForm', 'Perms', 'DSS']) catalog.delete(key);
}
