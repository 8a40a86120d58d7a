// What pdf.js's form controls show, and where in them a part of it is.
import type { PageRect, TextRange } from '../../core/types';
import type { PDFDocumentProxy } from '../pdfjs';
import type { FileInsert } from '../reading';
import { rectsOnPage } from '../text-nodes';

type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;
type Field = Omit<FileInsert, 'box' | 'glyphs'>;

interface Stored {
  readonly value?: unknown;
  readonly formattedValue?: string | null;
  readonly noView?: boolean;
  readonly hidden?: boolean;
}

interface XfaNode {
  readonly name?: string;
  readonly value?: string;
  readonly attributes?: Readonly<Record<string, string | undefined>>;
  readonly children?: readonly (XfaNode | null)[];
}

const COPIED_STYLES = [
  'font',
  'letter-spacing',
  'text-indent',
  'text-align',
  'direction',
  'padding',
  'border-width',
];

/** A field's text, after what the reader and the form's scripts have done to it. */
export function shownValue(
  proxy: PDFDocumentProxy,
  { id, valueId = id, text, isValue, isHidden, labels }: Field,
): string {
  const stored: Stored = proxy.annotationStorage.getRawValue(valueId) ?? {};
  if (stored.noView ?? stored.hidden ?? isHidden) return '';
  if (!isValue || (stored.value === undefined && !stored.formattedValue)) return text;
  const value = String([stored.value].flat()[0] ?? '');
  return labels?.get(value) ?? (stored.formattedValue || value).replace(/\r\n?/g, '\n');
}

export function xfaFieldsOf(node: XfaNode | null): Field[] {
  const {
    dataId: valueId,
    fieldId: id = '',
    type = 'text',
    value = node?.value ?? '',
    textContent,
  } = node?.attributes ?? {};
  const children = node?.children ?? [];
  if (!valueId) return children.flatMap(xfaFieldsOf);
  const labels = new Map(
    children.map((option) => [option?.attributes?.['value'] ?? '', option?.value ?? '']),
  );
  const chosen = children.find((option) => option?.attributes?.['selected'])?.value;
  const text = node?.name === 'select' ? (chosen ?? '') : (textContent ?? value);
  const name = node?.attributes?.['aria-label'] ?? '';
  return type === 'text' ? [{ source: 'field', id, valueId, name, text, labels, isValue: true }] : [];
}

/** The control that shows a field, unless the page is not painted or a picture stands in for it. */
export function controlOf(page: HTMLElement, id: string): Control | undefined {
  const value = CSS.escape(id);
  const controls = page.querySelectorAll<Control>(
    `:is(input, textarea, select):is([data-element-id="${value}"], [fieldid="${value}"])`,
  );
  return [...controls].find((control) => control.offsetWidth);
}

/** A control's text has no nodes to measure, so a copy of it is laid over it for that moment. */
function measure(control: Control, text: string, { start, end }: TextRange): DOMRect[] {
  const style = getComputedStyle(control);
  const isOneLine = !(control instanceof HTMLTextAreaElement);
  const copy = document.createElement('div');
  copy.style.cssText =
    'position:absolute;box-sizing:border-box;border:solid;overflow-wrap:break-word;visibility:hidden';
  for (const name of COPIED_STYLES) copy.style.setProperty(name, style.getPropertyValue(name));
  Object.assign(copy.style, {
    left: `${control.offsetLeft - control.scrollLeft}px`,
    top: `${control.offsetTop - control.scrollTop}px`,
    width: `${control.clientWidth + 2 * control.clientLeft}px`,
    height: `${control.offsetHeight}px`,
    whiteSpace: isOneLine ? 'pre' : 'pre-wrap',
    alignContent: isOneLine ? 'center' : '',
  });
  const node = copy.appendChild(new Text(isOneLine ? text.replaceAll('\n', ' ') : text));
  control.after(copy);
  const range = new Range();
  range.setStart(node, start);
  range.setEnd(node, end);
  const boxes = [...range.getClientRects()];
  copy.remove();
  return boxes;
}

/** What has scrolled out of the control gives all of it. */
export function rectsInControl(
  control: Control,
  text: string,
  range: TextRange,
  { page, element, rotation }: { page: number; element: HTMLElement; rotation: number },
): PageRect[] {
  const isList = control instanceof HTMLSelectElement && (control.multiple || control.size > 1);
  const row = text.slice(0, range.start).split('\n').length - 1;
  const option = isList && [...control.options].filter(({ hidden }) => !hidden).at(row);
  const frame = control.getBoundingClientRect();
  const boxes = (option ? [option.getBoundingClientRect()] : measure(control, text, range))
    .map(({ left, top, right, bottom }) => ({
      left: Math.max(left, frame.left),
      top: Math.max(top, frame.top),
      right: Math.min(right, frame.right),
      bottom: Math.min(bottom, frame.bottom),
    }))
    .filter(({ left, top, right, bottom }) => right > left && bottom > top);
  const toPage = rectsOnPage(element, page, rotation);
  return (boxes.length ? boxes : [frame]).map(({ left, top, right, bottom }) =>
    toPage({ x: left, y: top, width: right - left, height: bottom - top }),
  );
}
