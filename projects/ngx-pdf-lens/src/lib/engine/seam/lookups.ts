import { onAbort } from '../../core/async';
import type { Pdfjs } from '../pdfjs';

/** The events in which pdf.js looks for a widget's siblings. */
const FORM_EVENTS = ['input', 'change', 'click', 'resetform', 'updatefromsandbox'];

/** Has pdf.js look for this viewer's elements in this viewer, whichever tree that is in. */
export function scopeLookups({ scope }: Pdfjs, content: HTMLElement, signal: AbortSignal): void {
  scope.contents.add(content);
  for (const type of FORM_EVENTS)
    content.addEventListener(type, () => (scope.current = content), { capture: true, signal });
  onAbort(signal, () => {
    scope.contents.delete(content);
    if (scope.current === content) scope.current = null;
  });
}
