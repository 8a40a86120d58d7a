import { untilAborted } from '../core/async';
import { messageOf, PdfError } from '../core/error';
import type { TextRange } from '../core/types';
import { startWorker } from '../engine/workers';
import type { RegexJob } from './matching/regex';
import type { FindMatchContext } from './types';

/** For one pattern on one page. A sound pattern needs about a thousandth of it. */
export const REGEX_TIME_LIMIT_MS = 1500;

/** A typed pattern: `^` and `$` mean lines, and Unicode mode is on unless the pattern is only valid without it. */
export function compilePattern(source: string, caseSensitive = false): RegExp {
  const flags = caseSensitive ? 'm' : 'im';
  try {
    return new RegExp(source, `${flags}u`);
  } catch {
    try {
      return new RegExp(source, flags);
    } catch (cause) {
      throw new PdfError(
        'invalid-pattern',
        `${messageOf(cause)}. Put \\ before a character that is meant literally.`,
        cause,
      );
    }
  }
}

function ask(worker: Worker, job: RegexJob, page: number): Promise<TextRange[]> {
  let timer: ReturnType<typeof setTimeout>;
  return new Promise<TextRange[]>((resolve, reject) => {
    const tooSlow = `/${job.source}/ took over ${REGEX_TIME_LIMIT_MS} ms on page ${page}. Avoid nested repeats like (a+)+.`;
    timer = setTimeout(() => reject(new PdfError('find-timeout', tooSlow)), REGEX_TIME_LIMIT_MS);
    worker.onmessage = ({ data }: MessageEvent<TextRange[]>) => resolve(data);
    worker.onerror = (event) => {
      event.preventDefault();
      reject(
        new PdfError('find-failed', `/${job.source}/ could not be run on page ${page}: ${event.message}`),
      );
    };
    worker.postMessage(job);
  }).finally(() => clearTimeout(timer));
}

/** Each search has a worker of its own, so ending a runaway one harms no other. The promise is its queue. */
const queues = new WeakMap<AbortSignal, Promise<Worker>>();

export function runRegex(
  assets: string,
  text: string,
  pattern: RegExp,
  context: FindMatchContext,
): Promise<TextRange[]> {
  const { signal, page, entireWord = false, matchDiacritics = false } = context;
  const job = { text, source: pattern.source, flags: pattern.flags, entireWord, matchDiacritics };
  const free = queues.get(signal) ?? startWorker(`${assets}regex.worker.js`, signal);
  const answer = untilAborted(
    free.then((worker) => ask(worker, job, page)),
    signal,
  );
  const freeAgain = answer.then(() => free);
  freeAgain.catch(() => undefined);
  queues.set(signal, freeAgain);
  return answer;
}
