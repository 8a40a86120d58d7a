import type { Ping } from '../src/lib/engine/worker-messages';

/** Tells the page's `watchWorker` that this worker is alive. */
export function answerPings(): void {
  addEventListener('message', ({ data }: MessageEvent<Partial<Ping>>) => data.ping && postMessage(data));
}
