// pdf.js keeps its open documents to itself. This notes each as it opens, and opens others beside them.
import type { FileFacts } from '../../src/lib/engine/worker-messages';
import { handler, LocalPdfManager, type Manager } from './internals';

const open = new Map<string, Manager>();
const recovered = new WeakSet<Manager>();

export function trackDocuments(): void {
  const prototype: Manager = Object.getPrototypeOf(LocalPdfManager.prototype);
  const { initDocument, terminate } = prototype;
  prototype.initDocument = function (recoveryMode) {
    open.set(this.docId, this);
    if (recoveryMode) recovered.add(this);
    return initDocument.call(this, recoveryMode);
  };
  prototype.terminate = function () {
    open.delete(this.docId);
    terminate.call(this);
  };
}

export function documentOf(docId: string): Manager {
  const manager = open.get(docId);
  if (!manager) throw new Error('The document is not open');
  return manager;
}

export function damageOf(manager: Manager): FileFacts['damage'] {
  if (recovered.has(manager)) return 'table';
  return manager.pdfDocument.stream.start ? 'header' : null;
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
