import { onAbort } from '../../core/async';
import type { TextPart } from '../../core/types';
import { selectionIn } from './selected-text';
import type { PdfText } from './text';

/** Where the text layer has more or less than a page shows, puts what it shows on the clipboard. */
export function copyAsShown(scroller: HTMLElement, text: PdfText, signal: AbortSignal): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  // When all is selected, pdf.js asks for the text of the whole document.
  const selection = () => {
    const range = selectionIn(scroller);
    const all = scroller.querySelector('#hiddenCopyElement');
    return all && range?.intersectsNode(all) ? null : range;
  };
  const readSelected = async () => {
    const range = selection();
    // The viewer reports a document that has closed or lost its bytes.
    return range ? text.rangesOf(range).catch(() => []) : [];
  };
  // The clipboard event cannot wait for a page's text.
  const prepare = () => {
    clearTimeout(timer);
    timer = setTimeout(readSelected);
  };
  const copy = (event: ClipboardEvent) => {
    const range = selection();
    if (!range || event.defaultPrevented || (event.target as Element).matches?.('input, textarea')) return;
    const known = text.rangesIfRead(range);
    if (!known) {
      const correct = (ranges: readonly TextPart[]) =>
        text.differs(ranges) ? navigator.clipboard.writeText(text.copyOf(ranges)) : undefined;
      // Where the browser refuses, the clipboard keeps the text layer's characters.
      return void readSelected()
        .then(correct)
        .catch(() => undefined);
    }
    if (!text.differs(known)) return;
    event.clipboardData?.setData('text/plain', text.copyOf(known));
    event.preventDefault();
    event.stopPropagation();
  };
  document.addEventListener('selectionchange', prepare, { signal });
  scroller.addEventListener('copy', copy, { capture: true, signal });
  onAbort(signal, () => clearTimeout(timer));
}
