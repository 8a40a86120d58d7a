import { type FileBytes, PART_SIZE } from '../bytes/file-bytes';
import { onAbort, untilAborted } from '../core/async';
import { messageOf, PdfError } from '../core/error';
import { assetLocations, missingAsset, pdfWorkerUrl, rendererUrl } from './assets';
import { loadPdfjs, type PDFDocumentProxy, type Pdfjs } from './pdfjs';
import type { MissingAssetReport } from './worker-messages';
import { takePdfWorker } from './spare-worker';
import { startWorker } from './workers';
import { confirmTermination, endStreamsWith } from './seam/termination';
import { lackingAssets, workers } from './worker-jobs';

/** As much of a file as pdf.js needs to know. */
type Readable = Pick<FileBytes, 'length' | 'isWhole' | 'read'>;

export interface OpenRequest {
  readonly bytes: Promise<Readable>;
  readonly assets: string;
  readonly password: string | undefined;
  readonly renderInWorker?: boolean | 'auto';
  /** Whether the document is opened to make a new file of it. */
  readonly isForRewriting?: boolean;
  /** Closes the document. */
  readonly signal: AbortSignal;
  askPassword(wasWrong: boolean): Promise<string>;
  /** Hears of faults that come up outside any call of ours. */
  report(error: PdfError): void;
}

/** pdf.js reads the entry of every page of a flat page tree on opening, and in a large file each lies in a part of its own. */
const rangeSizeFor = (length: number) => (length > 2 ** 25 ? PART_SIZE / 8 : PART_SIZE);

function rangeTransport({ core }: Pdfjs, file: Readable, signal: AbortSignal) {
  const transport = new core.PDFDataRangeTransport(file.length, null, true);
  transport.requestDataRange = (begin, end) =>
    void file.read({ begin, end }).then(
      (chunk) => signal.aborted || transport.onDataRange(begin, chunk),
      // Reading fails for good only when the document has closed.
      () => undefined,
    );
  return transport;
}

/** Opens a document in a worker of its own. The file, the worker and pdf.js all load at the same time. */
export async function openDocument(
  request: OpenRequest,
): Promise<{ pdfjs: Pdfjs; proxy: PDFDocumentProxy; worker: Worker }> {
  const { assets, signal } = request;
  const starting = request.isForRewriting
    ? startWorker(pdfWorkerUrl(assets), signal, 'module', ['rewriter'])
    : takePdfWorker(assets, signal);
  const rendering = request.renderInWorker === true ? startWorker(rendererUrl(assets), signal) : null;
  const [bytes, port, renderer, pdfjs] = await untilAborted(
    Promise.all([request.bytes, starting, rendering, loadPdfjs()]),
    signal,
  );
  const data = bytes.isWhole ? await bytes.read({ begin: 0, end: bytes.length }) : null;
  signal.throwIfAborted();

  let missing: Promise<PdfError> | undefined;
  port.addEventListener(
    'message',
    ({ data }: MessageEvent<Partial<MissingAssetReport>>) => {
      if (!data.missingAsset) return;
      lackingAssets.add(port);
      missing = missingAsset(data.missingAsset);
      void missing.then(request.report);
    },
    { signal },
  );
  confirmTermination(port, signal);
  const worker = pdfjs.core.PDFWorker.create({ port, verbosity: pdfjs.core.VerbosityLevel.ERRORS });
  // A global setting, which pdf.js reads at once.
  const { GlobalWorkerOptions } = pdfjs.core;
  const { rendererPorts } = GlobalWorkerOptions;
  if (renderer) GlobalWorkerOptions.rendererPorts = [renderer];
  const task = pdfjs.core.getDocument({
    disableWorkerRendering: !renderer,
    ...(data ? { data } : { range: rangeTransport(pdfjs, bytes, signal) }),
    ...assetLocations(assets),
    worker,
    password: request.password,
    verbosity: pdfjs.core.VerbosityLevel.ERRORS,
    rangeChunkSize: rangeSizeFor(bytes.length),
    disableAutoFetch: true,
    enableXfa: true,
  });
  GlobalWorkerOptions.rendererPorts = rendererPorts;
  // After the other listeners, so that the pages have stopped rendering.
  onAbort(signal, () => queueMicrotask(() => void task.destroy().then(() => worker.destroy())));

  return new Promise((resolve, reject) => {
    onAbort(signal, () => reject(signal.reason));
    task.onPassword = (answer: (password: string) => void, reason: number) =>
      request.askPassword(reason === pdfjs.core.PasswordResponses.INCORRECT_PASSWORD).then(answer, reject);
    task.promise.then(
      (proxy) => {
        workers.set(proxy, port);
        endStreamsWith(proxy, signal);
        resolve({ pdfjs, proxy, worker: port });
      },
      // Without its decoder, a sound file looks damaged.
      async (cause: unknown) => reject((await missing) ?? damaged(cause)),
    );
  });
}

export function damaged(cause: unknown): PdfError {
  const remedy = 'It may have been cut off or changed on its way; get the file again.';
  return new PdfError('damaged', `The PDF is damaged (${messageOf(cause)}). ${remedy}`, cause);
}
