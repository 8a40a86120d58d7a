import { onAbort } from '../../core/async';
import type { PDFDocumentProxy } from '../pdfjs';

interface Request {
  readonly action?: string;
  readonly sourceName: string;
  readonly targetName: string;
  readonly callbackId: number;
}

interface Transport {
  readonly messageHandler: { sendWithStream(...request: unknown[]): ReadableStream };
}

/**
 * pdf.js frees a document's fonts only once its worker has confirmed the end, and meanwhile logs an error for each
 * request in flight. We end the worker at once, busy or dead as it may be, and confirm in its place.
 */
export function confirmTermination(worker: Worker, signal: AbortSignal): void {
  // WebKit dispatches no event on a worker that has ended, so its listeners are kept here too.
  const standIn = new EventTarget();
  const listen = EventTarget.prototype.addEventListener.bind(worker);
  worker.addEventListener = (...listener: Parameters<EventTarget['addEventListener']>) => {
    listen(...listener);
    standIn.addEventListener(...listener);
  };
  const confirm = ({ action, sourceName, targetName, callbackId }: Request) => {
    if (action !== 'Terminate') return;
    const data = { sourceName: targetName, targetName: sourceName, callback: 1, callbackId };
    standIn.dispatchEvent(new MessageEvent('message', { data }));
  };
  onAbort(signal, () => (worker.postMessage = confirm));
}

/**
 * pdf.js leaves some streams from its worker open when a document ends, such as those of a page that is asked for late.
 * Chrome never collects a stream that is being read, nor the document behind it.
 */
export function endStreamsWith(proxy: PDFDocumentProxy, signal: AbortSignal): void {
  const { messageHandler } = (proxy as unknown as { _transport: Transport })._transport;
  const { sendWithStream } = messageHandler;
  const readers = new Set<ReadableStreamDefaultReader>();
  const cancelAll = () => {
    for (const reader of readers) reader.cancel(new Error('The document was closed.')).catch(() => undefined);
  };
  // After pdf.js has cancelled those that it knows of.
  const cancelSoon = () => void setTimeout(cancelAll);
  messageHandler.sendWithStream = (...request) => {
    const stream = sendWithStream.apply(messageHandler, request);
    const getReader = () => {
      const reader = new ReadableStreamDefaultReader(stream);
      const forget = () => readers.delete(reader);
      readers.add(reader);
      reader.closed.then(forget, forget);
      if (signal.aborted) cancelSoon();
      return reader;
    };
    return Object.assign(stream, { getReader });
  };
  onAbort(signal, cancelSoon);
}
