import { onAbort, untilAborted } from '../core/async';
import { addFrame, isMobile } from './paper';
import { prepareSheets, type SheetsRequest } from './sheets';

export interface PrintJob extends SheetsRequest {
  /** Gives the file itself, if nothing stands against printing that in place of pictures. */
  readonly file: (() => Promise<Blob>) | null;
  /** The browser's dialog is about to open. */
  started(): void;
  /** The dialog has closed. */
  ended(): void;
  /** Nothing that was prepared is needed any more. */
  release(): void;
}

/** The reader's next input to the page shows that no dialog covers it any more. */
function whenReaderIsBack(
  signal: AbortSignal,
  listener: () => void,
  types = ['pointerdown', 'keydown'],
): void {
  for (const type of types) window.addEventListener(type, listener, { signal, capture: type !== 'focus' });
}

function once(work: () => void): () => void {
  let isDone = false;
  return () => {
    if (!isDone) work();
    isDone = true;
  };
}

/** Hands the file to the browser's PDF viewer, and says whether that has taken it. */
async function printFile(job: PrintJob, file: Blob, started: () => void): Promise<boolean> {
  const failed = new AbortController();
  const signal = AbortSignal.any([job.signal, failed.signal]);
  const url = URL.createObjectURL(file);
  onAbort(signal, () => URL.revokeObjectURL(url));
  const frame = addFrame(job.host, signal, url);
  await untilAborted(new Promise((resolve) => (frame.onload = resolve)), signal);
  try {
    const view = frame.contentWindow as Window;
    // A frame that a content security policy has blocked is of another origin, so this throws.
    const { print } = view;
    started();
    print.call(view);
  } catch {
    failed.abort();
    return false;
  }
  // A PDF viewer tells its page nothing, and its frame has to stay until the next job.
  whenReaderIsBack(signal, once(job.ended), ['focus', 'pointerdown', 'keydown']);
  return true;
}

export async function runPrintJob(job: PrintJob): Promise<void> {
  const { signal } = job;
  const started = once(job.started);
  if (job.file && navigator.pdfViewerEnabled && !isMobile()) {
    const file = await untilAborted(job.file(), signal);
    if (await printFile(job, file, started)) return;
  }
  const view = await prepareSheets(job);
  const ended = once(job.ended);
  const finish = () => {
    ended();
    // Removing the sheets inside the event would cut the printing short.
    setTimeout(job.release);
  };
  // Phones send `afterprint` early, and read the sheets again when the reader picks a printer.
  view.addEventListener('afterprint', isMobile() ? ended : finish, { signal });
  started();
  view.print();
  if (isMobile()) whenReaderIsBack(signal, finish);
}
