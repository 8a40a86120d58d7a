// pdf.js keeps its open documents to itself. This notes each as it opens, and opens others beside them.
import * as worker from 'pdfjs-dist/build/pdf.worker.mjs';
import type { FileFacts } from '../../src/lib/engine/worker-messages';
import { type Handler, handler, LocalPdfManager, type Manager } from './internals';

const open = new Map<string, Manager>();
const handlers = new Map<string, Handler>();

export function trackDocuments(): void {
  const prototype: Manager = Object.getPrototypeOf(LocalPdfManager.prototype);
  const { initDocument, terminate } = prototype;
  prototype.initDocument = function (recoveryMode) {
    open.set(this.docId, this);
    this.isRecovered = recoveryMode;
    return initDocument.call(this, recoveryMode);
  };
  prototype.terminate = function () {
    open.delete(this.docId);
    handlers.delete(this.docId);
    terminate.call(this);
  };

  const { MessageHandler } = worker as {
    MessageHandler: { prototype: Handler & { targetName: string; on(...args: unknown[]): void } };
  };
  const { on } = MessageHandler.prototype;
  MessageHandler.prototype.on = function (...args) {
    handlers.set(this.targetName, this);
    on.apply(this, args);
  };
}

/** A font that is read for its text is kept for painting, so what it sends has to reach the main thread. */
export const handlerOf = ({ docId }: Manager) => handlers.get(docId) ?? handler;

export function documentOf(docId: string): Manager {
  const manager = open.get(docId);
  if (!manager) throw new Error('The document is not open');
  return manager;
}

export function damageOf(manager: Manager): FileFacts['damage'] {
  if (manager.isRecovered) return 'table';
  return manager.pdfDocument.stream.start ? 'header' : null;
}

/** The number that a file's first new object gets. Not for a file that is being written. */
export function nextNumberOf({ pdfDocument: { xref } }: Manager): number {
  const { num } = xref.getNewTemporaryRef();
  xref.resetNewTemporaryRef();
  return num;
}

/** Opens bytes with the settings of an open document, for as long as `work` takes. */
export async function withCopy<T>(
  original: Manager,
  { bytes: source, password, isDamaged }: { bytes: Uint8Array; password?: string; isDamaged: boolean },
  work: (copy: Manager) => Promise<T>,
): Promise<T> {
  const evaluatorOptions = { ...original.evaluatorOptions };
  const copy = new LocalPdfManager({ docId: 'copy', source, password, handler, evaluatorOptions });
  try {
    await copy.initDocument(isDamaged).catch(() => copy.initDocument(true));
    return await work(copy);
  } finally {
    copy.terminate();
  }
}
