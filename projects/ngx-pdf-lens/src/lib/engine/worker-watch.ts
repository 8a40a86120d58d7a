import { onAbort } from '../core/async';
import { PdfError } from '../core/error';
import type { Ping } from './worker-messages';

const PING_AFTER_MS = 1000;

export interface WorkerHealth {
  readonly patience: number;
  lost(error: PdfError): void;
  /** It was only busy. */
  returned(): void;
}

/** A worker that dies sends no event, so each burst of requests is followed by a ping that it has to answer. */
export function watchWorker(
  worker: Worker,
  { patience, lost, returned }: WorkerHealth,
  signal: AbortSignal,
): void {
  const post = worker.postMessage.bind(worker) as (...args: unknown[]) => void;
  const fail = (what: string, cause?: unknown) => {
    isLost = true;
    lost(
      new PdfError(
        'worker-failed',
        `pdf.js's worker ${what}. Trying again keeps the place and any edits.`,
        cause,
      ),
    );
  };
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isLost = false;
  const ping = () => {
    post({ ping: true } satisfies Ping);
    timer = setTimeout(() => fail(`has not answered for ${patience} ms`), Math.min(patience, 2 ** 31 - 1));
  };
  worker.postMessage = (...args: unknown[]) => {
    post(...args);
    timer ??= setTimeout(ping, PING_AFTER_MS);
  };
  const heard = ({ data }: MessageEvent<Partial<Ping>>) => {
    if (!data.ping) return;
    clearTimeout(timer);
    timer = undefined;
    if (isLost) returned();
    isLost = false;
  };
  worker.addEventListener('message', heard, { signal });
  worker.addEventListener('error', (event) => fail(`has crashed (${event.message})`, event), { signal });
  onAbort(signal, () => clearTimeout(timer));
}
