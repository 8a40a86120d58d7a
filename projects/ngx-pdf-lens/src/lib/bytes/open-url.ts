import { delay } from '../core/async';
import type { PdfProgressEvent } from '../core/events';
import { ByteStore } from './byte-store';
import { endsLikePdf } from './content';
import { Edition } from './edition';
import { Endpoint, type EndpointSetup, type Reply } from './endpoint';
import { concat, type FileBytes, PART_SIZE, type Span } from './file-bytes';
import { nameFromDisposition, nameFromUrl } from './file-name';
import { RemoteFile } from './remote-file';
import type { Address, PdfUrlSource } from './source';
import { WholeFile } from './whole-file';

export interface ReadContext extends EndpointSetup {
  /** Ends the opening. A file that has opened ends with its `close()`. */
  readonly signal: AbortSignal;
  readonly useRanges: boolean;
  /** The size up to which a file is wanted whole anyway. */
  readonly prefetchLimit: number;
  progress(event: PdfProgressEvent): void;
}

/** Up to this size, parts would take longer than the rest of the file. */
const SMALL_FILE = 4 * PART_SIZE;
/** Up to this size, the first answer gets a moment in which to bring the whole file. */
const QUICK_FILE = 8 * 2 ** 20;
/** That moment is several short waits, so that a busy main thread cannot run it out in one go. */
const GRACE_STEPS = 6;
const GRACE_STEP_MS = 50;
/** The first answer is not read on for longer than this, since a server may serve one request at a time. */
const LONGEST_PAUSE_MS = 1000;
const MAX_TAIL = 6 * PART_SIZE;

/** pdf.js starts at a file's end, so that part can come while pdf.js itself is still loading. */
function tailOf(length: number): Span {
  const size = Math.min(length / 64, MAX_TAIL);
  return { begin: PART_SIZE * Math.floor((length - size) / PART_SIZE), end: length };
}

/** Waits for a download while its pace, or twice that as a connection speeds up, would end it within the moment. */
async function whileOnPace(share: () => number): Promise<void> {
  for (let step = 1; step <= GRACE_STEPS; step++) {
    await delay(GRACE_STEP_MS);
    if (share() >= 1 || (share() > 0 && 2 * share() < step / GRACE_STEPS)) return;
  }
}

async function bodyOf(reply: Reply, afterChunk?: (chunk: Uint8Array) => unknown) {
  const chunks: Uint8Array[] = [];
  for (let chunk = await reply.next(); chunk; chunk = await reply.next()) {
    chunks.push(chunk);
    await afterChunk?.(chunk);
  }
  return concat(chunks);
}

/** Tries out parts. It gives those that came, or `null` if the server's parts cannot be relied on. */
async function probeParts(endpoint: Endpoint, edition: Edition, length: number): Promise<ByteStore | null> {
  const store = new ByteStore(length);
  const fetchPart = async (span: Span): Promise<boolean> => {
    const reply = await endpoint.get({ span, ifRange: edition.ifRange, isProbe: true });
    if (!edition.owns(reply, span)) {
      reply.cancel();
      return false;
    }
    const part = await bodyOf(reply);
    if (!part.length || !store.add(span.begin, part)) return false;
    const begin = span.begin + part.length;
    return begin >= span.end || fetchPart({ begin, end: span.end });
  };
  const tail = tailOf(length);
  // With no validator, a generated file shows by its id and dates, which stand at its start or its end.
  const spans = edition.isValidated ? [tail] : [tail, tail, { begin: 0, end: PART_SIZE }];
  const outcomes = await Promise.all(spans.map(fetchPart));
  // Another origin can hide that the length and the slices are those of a compressed copy.
  return outcomes.every(Boolean) && endsLikePdf(store.copy(tail)) ? store : null;
}

async function read(endpoint: Endpoint, context: ReadContext): Promise<FileBytes> {
  let length: number | null = null;
  const progress = (loaded: number) =>
    context.progress({ loaded, total: length && length >= loaded ? length : null });
  const first = await endpoint.get({ onBytes: progress });
  const { url } = endpoint;
  const edition = new Edition(first);
  const name = nameFromDisposition(first.headers.get('content-disposition')) ?? nameFromUrl(url);
  length = edition.length;

  const head: Uint8Array[] = [];
  let loaded = 0;
  let pause: Promise<unknown> | undefined;
  let isSettled = false;
  const whole = bodyOf(first, (chunk) => {
    head.push(chunk);
    loaded += chunk.length;
    progress(loaded);
    return loaded >= PART_SIZE && pause;
  }).then((bytes) => new WholeFile(bytes, { name, url, edition }));

  const inParts = async (length: number): Promise<FileBytes> => {
    const isWantedWhole = length <= context.prefetchLimit;
    if (isWantedWhole && length <= QUICK_FILE) await whileOnPace(() => (isSettled ? 1 : loaded / length));
    if (isSettled) return whole;
    const probing = probeParts(endpoint, edition, length).catch(() => null);
    pause = Promise.race([probing, delay(LONGEST_PAUSE_MS)]);
    const store = await probing;
    if (isSettled || !store?.add(0, concat(head))) return whole;
    first.cancel();
    progress(store.size);
    return new RemoteFile({ endpoint, edition, store, name, isWantedWhole, progress: context.progress });
  };

  const usesParts = context.useRanges && url.protocol.startsWith('http') && edition.offersParts;
  if (!usesParts || !length || length <= SMALL_FILE) return whole;
  return Promise.race([whole, inParts(length)]).finally(() => (isSettled = true));
}

/**
 * Starts with a plain request, which every server, cache and service worker understands. That answer is given up only
 * once a part has proved to work, so whatever a server makes of `Range`, the file opens.
 */
export async function openUrl(
  address: Address,
  renew: PdfUrlSource['renew'],
  context: ReadContext,
): Promise<FileBytes> {
  const { signal, transport, stallTimeout, renewals } = context;
  signal.throwIfAborted();
  const endpoint = new Endpoint(address, { transport, stallTimeout, renewals }, renew);
  const close = () => endpoint.close();
  signal.addEventListener('abort', close);
  let file: FileBytes | undefined;
  try {
    file = await read(endpoint, context);
    return file;
  } finally {
    signal.removeEventListener('abort', close);
    if (!(file instanceof RemoteFile)) close();
  }
}
