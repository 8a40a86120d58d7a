import { notPdfError } from '../bytes/content';
import type { FileBytes } from '../bytes/file-bytes';
import { onAbort, untilAborted } from '../core/async';
import { PdfError } from '../core/error';
import type { TextRange } from '../core/types';
import { assetFolder } from '../engine/assets';
import { type DocumentFacts, readFacts } from '../engine/document-facts';
import { openDocument, type OpenRequest } from '../engine/open-document';
import type { PDFDocumentProxy, Pdfjs } from '../engine/pdfjs';
import { LateRenderer } from '../engine/seam/late-renderer';
import { watchWorker } from '../engine/worker-watch';
import type { EditedAnnotations } from './edits';
import type { Interruptions } from './interruptions';
import { OpenFile } from './open-file';

/** An open document. All work on it hangs on `signal`. */
export interface OpenDocument extends DocumentFacts {
  readonly pdfjs: Pdfjs;
  readonly proxy: PDFDocumentProxy;
  readonly file: OpenFile;
  readonly interruptions: Interruptions;
  readonly signal: AbortSignal;
  readonly assets: string;
  readonly name: string | null;
  readonly size: number;
  readonly identity: string;
  readonly password: string | undefined;
  readonly lateRenderer?: LateRenderer;
  /** The editor sets this. */
  annotations?: EditedAnnotations;
  /** A document that a spec plays sets this, since it has no worker for regular expressions. */
  readonly matchRegExp?: (
    text: string,
    pattern: RegExp,
    options: { entireWord?: boolean; matchDiacritics?: boolean },
  ) => TextRange[];
  /** Keeps the worker and the bytes until a save has ended, even if the document closes meanwhile. */
  outlive<T>(save: Promise<T>): Promise<T>;
}

export interface LoadRequest extends Omit<OpenRequest, 'bytes' | 'assets'> {
  readonly assetsUrl: string;
  readonly stallTimeout: number;
  readonly interruptions: Interruptions;
}

/** A signal that follows another, but not before the work that is held has ended. */
function lingering(signal: AbortSignal) {
  const ended = new AbortController();
  let pending = 0;
  const endIfDue = () => signal.aborted && !pending && ended.abort(signal.reason);
  onAbort(signal, endIfDue);
  const outlive = <T>(work: Promise<T>) => {
    pending++;
    return work.finally(() => {
      pending--;
      endIfDue();
    });
  };
  return { signal: ended.signal, outlive };
}

/** Says what a file that pdf.js refuses is instead. Only pdf.js knows whether it can open one with no header. */
export async function explainFailure(error: unknown, bytes: Promise<FileBytes>): Promise<never> {
  const isDamaged = error instanceof PdfError && error.code === 'damaged';
  throw (isDamaged && (await notPdfError(await bytes).catch(() => null))) || error;
}

/** From bytes that are on their way to a document that is ready to show. */
export async function loadDocument(bytes: Promise<FileBytes>, request: LoadRequest): Promise<OpenDocument> {
  const { signal, interruptions } = request;
  const resources = lingering(signal);
  const opening = bytes.then((given) => new OpenFile(given, interruptions, resources.signal));
  const assets = assetFolder(request.assetsUrl);
  let { password } = request;
  const askPassword = async (wasWrong: boolean) => (password = await request.askPassword(wasWrong));
  const explain = (error: unknown) => explainFailure(error, bytes);

  const { pdfjs, proxy, worker } = await openDocument({
    ...request,
    bytes: opening,
    signal: resources.signal,
    assets,
    askPassword,
  }).catch(explain);
  // An XFA form has loaded its fonts by now, and is not painted on a canvas.
  const rendersLate = request.renderInWorker === 'auto' && !proxy.isPureXfa;
  const lateRenderer = rendersLate ? new LateRenderer(proxy) : undefined;
  const facts = await untilAborted(readFacts(pdfjs, proxy), signal).catch(explain);
  const health = {
    patience: request.stallTimeout,
    lost: (error: PdfError) => interruptions.workerLost(error),
    returned: () => interruptions.workerReturned(),
  };
  watchWorker(worker, health, resources.signal);

  const file = await opening;
  const { name, length: size } = file.bytes;
  const identity = `${proxy.fingerprints[0]}:${proxy.numPages}:${size}`;
  const { outlive } = resources;
  return {
    ...facts,
    pdfjs,
    proxy,
    file,
    interruptions,
    signal,
    assets,
    name,
    size,
    identity,
    password,
    outlive,
    lateRenderer,
  };
}
