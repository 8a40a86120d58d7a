// Where a part of a field's text is, in the control that pdf.js has made for it.
import type { PageRect, TextRange } from '../../core/types';
import { rectsOnPage } from '../text-nodes';

type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

const COPIED_STYLES = [
  'font',
  'letter-spacing',
  'text-indent',
  'text-align',
  'direction',
  'padding',
  'border-width',
];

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
