import { onAbort } from '../../core/async';
import { asPdfError, type PdfError, TitledError } from '../../core/error';
import { isVisible } from '../../core/layout';
import { covers, selectionBeside, selectionIn } from '../../core/selection';
import type { TextPart } from '../../core/types';
import { pagesIn } from './selected-text';
import type { PdfText } from './text';

export interface CopySetup {
  readonly scroller: HTMLElement;
  readonly text: PdfText;
  readonly signal: AbortSignal;
  isAllowed(): boolean;
  report(error: PdfError): void;
  withdraw(error: PdfError): void;
}

const tooLate = () =>
  new TitledError(
    'not-permitted',
    'The browser allows copying only right after a key press, and the selected pages took longer to read.',
    'errorCopyAgain',
  );

const isInField = (event: Event) => (event.composedPath()[0] as Element).matches?.('input, textarea');

function takeOver(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}

const isSameRange = (a: Range, b: Range | null) =>
  a.startContainer === b?.startContainer &&
  a.startOffset === b.startOffset &&
  a.endContainer === b.endContainer &&
  a.endOffset === b.endOffset;

/** Copies what is selected, where the DOM has only the painted pages, and not always the characters that they show. */
export class Copying {
  private readonly pages: Element;
  private lastEvent?: WeakRef<Event>;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly setup: CopySetup) {
    const { scroller, signal } = setup;
    this.pages = pagesIn(scroller);
    document.addEventListener('selectionchange', () => this.prepare(), { signal });
    scroller.addEventListener('copy', (event) => this.copy(event, true), { capture: true, signal });
    // The event goes to where the selection starts, or to the focus, and either may be outside the pages.
    window.addEventListener('copy', (event) => this.copy(event, false), { signal });
    onAbort(signal, () => clearTimeout(this.timer));
  }

  /** The clipboard event cannot wait for a page's text. */
  private prepare(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      const range = this.setup.isAllowed() && selectionIn(this.setup.scroller);
      if (!range) return;
      // All of a document may be much to fetch, or to recognise, for a reader who has only selected it.
      if (covers(range, this.pages)) this.setup.text.prepare();
      // Copying reports what fails here.
      else this.setup.text.rangesOf(range).catch(() => undefined);
    });
  }

  private copy(event: ClipboardEvent, isInPages: boolean): void {
    const { scroller, text } = this.setup;
    if (event === this.lastEvent?.deref()) return;
    this.lastEvent = new WeakRef(event);
    if (event.defaultPrevented || isInField(event) || !isVisible(scroller)) return;
    if (!this.setup.isAllowed()) {
      if (isInPages) takeOver(event);
      return;
    }
    const range = selectionBeside(scroller);
    if (!range?.intersectsNode(this.pages)) return;
    this.setup.withdraw(tooLate());
    const isInside = scroller.contains(range.commonAncestorContainer);
    const isPainted = text.isPainted(range);
    const known = text.rangesIfRead(range);
    if (!known) {
      if (isInside && !isPainted) takeOver(event);
      this.copyWhenRead(range, isInside, isPainted)
        .catch((error: unknown) => this.setup.signal.aborted || this.setup.report(asPdfError(error)))
        .finally(() => this.pages.classList.remove('copyAll'));
    } else if (isPainted && !text.differs(known)) {
      // The DOM has it right.
    } else if (isInside) {
      event.clipboardData?.setData('text/plain', text.copyOf(known));
      takeOver(event);
    } else {
      this.standInForPages(range, text.copyOf(known));
    }
  }

  private async copyWhenRead(range: Range, isInside: boolean, isPainted: boolean): Promise<void> {
    const { scroller, text, signal } = this.setup;
    const reading = text.rangesOf(range);
    if (isPainted && !text.differs(await reading)) return;
    this.pages.classList.add('copyAll');
    const isWritten = isInside && (await this.write(reading));
    const parts = await reading;
    if (isWritten || !parts.length || signal.aborted) return;
    // Plain HTTP has no clipboard API. This command brings the event again, if the key press is recent.
    const isCopied = isSameRange(range, selectionBeside(scroller)) && document.execCommand('copy');
    if (!isCopied) this.setup.report(tooLate());
  }

  /** The promise goes to the clipboard at once, since a browser allows that only in the event. */
  private async write(reading: Promise<TextPart[]>): Promise<boolean> {
    if (!navigator.clipboard?.write || typeof ClipboardItem === 'undefined') return false;
    const content = reading.then(
      (parts) => new Blob([this.setup.text.copyOf(parts)], { type: 'text/plain' }),
    );
    // A failed reading leaves the clipboard as it is, and the caller reports it.
    content.catch(() => undefined);
    return navigator.clipboard.write([new ClipboardItem({ 'text/plain': content })]).then(
      () => true,
      () => false,
    );
  }

  /** The browser copies the host's part of the selection, and finds the pages' whole text in their place. */
  private standInForPages(range: Range, text: string): void {
    const { pages } = this;
    const standIn = document.createElement('div');
    standIn.className = 'pdf-copied-text';
    standIn.textContent = text;
    if (range.isPointInRange(this.setup.scroller, 0)) pages.before(standIn);
    else pages.after(standIn);
    pages.classList.add('pdf-not-copied');
    setTimeout(() => {
      standIn.remove();
      pages.classList.remove('pdf-not-copied');
    });
  }
}
