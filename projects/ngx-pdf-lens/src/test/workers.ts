import { endSpareWorker } from '../lib/engine/spare-worker';

export interface WatchedWorker {
  /** Such as `'pdf'` or `'renderer'`. */
  readonly kind: string;
  readonly worker: Worker;
  hasEnded: boolean;
  readonly messages: Record<string, unknown>[];
}

/** Lists the workers that start from now on. An earlier spec's spare would hide one, so it ends. */
export function watchWorkers(): WatchedWorker[] {
  endSpareWorker();
  const RealWorker = Worker;
  const started: WatchedWorker[] = [];
  spyOn(window, 'Worker').and.callFake(function (url: string, options: WorkerOptions) {
    const worker = new RealWorker(url, options);
    const watched: WatchedWorker = {
      kind: String(url).replace(/.*\//, '').split('.')[0],
      worker,
      hasEnded: false,
      messages: [],
    };
    started.push(watched);
    worker.addEventListener('message', ({ data }) => watched.messages.push(data));
    worker.terminate = () => {
      watched.hasEnded = true;
      RealWorker.prototype.terminate.call(worker);
    };
    return worker;
  } as never);
  return started;
}

/** Whether a worker has got ready as the spare. That is the last thing that follows a first page. */
export const isWarm = ({ messages }: WatchedWorker) => messages.some((message) => message['warmUp']);

/** How many pictures of pages the renderers have sent. */
export const framesOf = (workers: WatchedWorker[]) =>
  workers.flatMap(({ messages }) => messages).filter((message) => message['action'] === 'RenderFrame').length;
