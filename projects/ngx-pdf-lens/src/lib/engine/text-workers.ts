import { untilAborted } from '../core/async';
import { clamp } from '../core/numbers';
import { assetLocations, pdfWorkerUrl } from './assets';
import type { PDFDocumentProxy } from './pdfjs';
import type { PageReading } from './reading';
import type { MissingAssetReport, TextWorkerReply, TextWorkerRequest } from './worker-messages';
import { startWorker } from './workers';

export interface TextWorkerSetup {
  readonly proxy: PDFDocumentProxy;
  readonly assets: string;
  readonly size: number;
  readonly password: string | undefined;
}

export interface TextWorker {
  read(pages: readonly number[]): Promise<readonly PageReading[]>;
}

const MAX_WORKERS = 4;
const PAGES_PER_WORKER = 150;
/** Each worker holds a copy of the file. All copies together stay under this. */
const MEMORY_BUDGET = 128 * 2 ** 20;

function workerCount({ proxy, size }: TextWorkerSetup): number {
  const useful = clamp(Math.ceil(proxy.numPages / PAGES_PER_WORKER), 1, MAX_WORKERS);
  // One core stays for matching, and for the browser's compiler, which optimises the same code anew for each worker.
  const cores = Math.max(1, (navigator.hardwareConcurrency || 2) - 1);
  return Math.min(useful, cores, Math.floor(MEMORY_BUDGET / size));
}

/** A worker answers in the order in which it was asked. */
function lineTo(worker: Worker, signal: AbortSignal) {
  const waiting: PromiseWithResolvers<readonly PageReading[]>[] = [];
  const broken = new AbortController();
  worker.onmessage = ({ data }: MessageEvent<TextWorkerReply | MissingAssetReport>) => {
    if ('readings' in data) waiting.shift()?.resolve(data.readings);
    else if ('failure' in data) waiting.shift()?.reject(new Error(data.failure));
    // Its pages would lack text. The document's own worker reads them then, and reports what is missing.
    else if ('missingAsset' in data) broken.abort(data);
  };
  worker.onerror = (event) => broken.abort(event);
  const lifetime = AbortSignal.any([signal, broken.signal]);
  return (request: TextWorkerRequest) => {
    const reply = Promise.withResolvers<readonly PageReading[]>();
    waiting.push(reply);
    worker.postMessage(request);
    return untilAborted(reply.promise, lifetime);
  };
}

/** Starts as many workers as the cores and the file justify, each with the document open. It may be none. */
export function startTextWorkers(setup: TextWorkerSetup, signal: AbortSignal): Promise<TextWorker>[] {
  const { proxy, assets, password } = setup;
  let bytes: Promise<Uint8Array> | undefined;
  return Array.from({ length: workerCount(setup) }, async () => {
    const [worker, data] = await Promise.all([
      startWorker(pdfWorkerUrl(assets), signal),
      untilAborted((bytes ??= proxy.getData()), signal),
    ]);
    const ask = lineTo(worker, signal);
    await ask({ openText: { data, password, ...assetLocations(assets) } });
    return { read: (pages: readonly number[]) => ask({ readText: pages }) };
  });
}
