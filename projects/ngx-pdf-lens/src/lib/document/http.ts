import { messageOf, PdfError } from '../core/error';
import type { PdfProgressEvent } from '../core/events';
import { type FileBytes, RANGE_SIZE } from '../engine/open-document';
import { nameFromDisposition } from './file-name';
import { throughFetch, type Transport } from './transport';

export interface HttpContext {
  readonly signal: AbortSignal;
  readonly transport: Transport;
  readonly useRanges: boolean;
  readonly stallTimeout: number;
  progress(event: PdfProgressEvent): void;
  /** Resolves when a part that could not be read is to be tried again. */
  interrupted(error: PdfError): Promise<void>;
}

interface Target {
  readonly url: URL;
  readonly headers?: Readonly<Record<string, string>>;
  readonly withCredentials?: boolean;
}

interface Reply {
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly headers: Headers;
  readonly isPart: boolean;
  /** The size of the whole file, if a part says so. */
  readonly total: number | null;
}

const FIRST_PART = 2 * RANGE_SIZE;
const TAIL = 6 * RANGE_SIZE;
/** The least that is fetched where reading goes straight on, as through a long cross-reference table. */
const READ_AHEAD = RANGE_SIZE;
/** Up to here the rest comes in one request, which ends sooner than pdf.js has loaded. */
const SMALL_FILE = 2 ** 20;

/** Without the query, which may hold a token. */
const describe = (url: URL) =>
  url.protocol.startsWith('http') ? url.origin + url.pathname : `The ${url.protocol} URL`;

function statusError(url: URL, status: number): PdfError {
  const answer = `${describe(url)} answered with status ${status}.`;
  if (status === 404 || status === 410) return new PdfError('not-found', `${answer} Check the URL.`);
  if (status === 401 || status === 403) {
    return new PdfError(
      'unauthorized',
      `${answer} Sign in, or pass { url, headers } or { url, withCredentials }.`,
    );
  }
  return new PdfError('http-error', `${answer} Check the server's log.`);
}

function concat(chunks: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0));
  chunks.reduce((offset, chunk) => (bytes.set(chunk, offset), offset + chunk.length), 0);
  return bytes;
}

async function get(
  { url, headers, withCredentials }: Target,
  context: HttpContext,
  part: readonly [begin: number, end: number] | null,
  progress?: HttpContext['progress'],
): Promise<Reply> {
  const stall = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const expectMore = () => {
    clearTimeout(timer);
    // A timer takes a longer delay, Infinity too, for none at all.
    if (context.stallTimeout >= 2 ** 31) return;
    timer = setTimeout(
      () => stall.abort(new Error(`nothing came for ${context.stallTimeout} ms`)),
      context.stallTimeout,
    );
  };
  const send = url.protocol.startsWith('http') ? context.transport : throughFetch;
  try {
    expectMore();
    const response = await send(url, {
      headers: { ...headers, ...(part && { Range: `bytes=${part[0]}-${part[1] - 1}` }) },
      withCredentials: !!withCredentials,
      onBytes: (loaded, total) => {
        expectMore();
        // Of a part, this total is not the file's.
        if (!part || loaded > part[1] - part[0]) progress?.({ loaded, total });
      },
      signal: AbortSignal.any([context.signal, stall.signal]),
    });
    // 416 is how a server refuses a part of an empty file, or any part at all.
    if (response.status === 416)
      return { bytes: new Uint8Array(), headers: response.headers, isPart: true, total: null };
    if (!response.ok) throw statusError(url, response.status);
    const isPart = response.status === 206;
    const total = Number(response.headers.get('content-range')?.split('/')[1]) || null;
    const plainLength = response.headers.has('content-encoding')
      ? 0
      : Number(response.headers.get('content-length'));
    const chunks: Uint8Array[] = [];
    let loaded = isPart && part ? part[0] : 0;
    for (const reader = response.body?.getReader(); reader;) {
      const { value } = await reader.read();
      if (!value) break;
      expectMore();
      chunks.push(value);
      loaded += value.length;
      progress?.({ loaded, total: isPart ? total : plainLength >= loaded ? plainLength : null });
    }
    return { bytes: concat(chunks), headers: response.headers, isPart, total };
  } catch (cause) {
    if (cause instanceof PdfError) throw cause;
    const cors =
      url.origin === location.origin ? '' : ', and that the server allows this origin and the headers (CORS)';
    throw new PdfError(
      'network',
      `${describe(url)} could not be read (${messageOf(cause)}). Check the connection${cors}.`,
      cause,
    );
  } finally {
    clearTimeout(timer);
  }
}

/** Reads parts of a file for as long as it is open. A failed one waits for a retry, so the document stays usable. */
function partReader(target: Target, context: HttpContext, length: number, loaded: number) {
  let wholeFile: Uint8Array<ArrayBuffer> | undefined;
  const readOnce = async (begin: number, end: number): Promise<Uint8Array<ArrayBuffer>> => {
    if (wholeFile) return wholeFile.slice(begin, end);
    const { bytes, isPart, total } = await get(target, context, [begin, end]);
    if ((isPart ? total : bytes.length) !== length || !bytes.length) {
      throw new PdfError(
        'network',
        `${describe(target.url)} changed while it was being read. Open it again.`,
      );
    }
    if (!isPart) return (wholeFile = bytes).slice(begin, end);
    context.progress({ loaded: (loaded = Math.min(length, loaded + bytes.length)), total: length });
    // Some servers cap the size of a part.
    return bytes.length < end - begin ? concat([bytes, await readOnce(begin + bytes.length, end)]) : bytes;
  };
  // pdf.js starts at a file's end, so that part can come while pdf.js itself is still loading.
  const tailStart = RANGE_SIZE * Math.floor((length - Math.min(length / 16, TAIL)) / RANGE_SIZE);
  const tail = readOnce(tailStart, length).catch(() => null);
  const readSurely = async (begin: number, end: number) => {
    for (;;) {
      try {
        return await readOnce(begin, end);
      } catch (error) {
        context.signal.throwIfAborted();
        await context.interrupted(error as PdfError);
      }
    }
  };
  let lastEnd = 0;
  let ahead = { begin: 0, bytes: new Uint8Array() };
  return async (begin: number, end: number) => {
    const goesOn = begin === lastEnd && end - begin < READ_AHEAD;
    lastEnd = end;
    const known = begin >= tailStart && (await tail);
    if (known) return known.slice(begin - tailStart, end - tailStart);
    if (begin < ahead.begin || end > ahead.begin + ahead.bytes.length) {
      if (!goesOn) return readSurely(begin, end);
      ahead = { begin, bytes: await readSurely(begin, Math.min(length, begin + READ_AHEAD)) };
    }
    return ahead.bytes.slice(begin - ahead.begin, end - ahead.begin);
  };
}

export async function loadUrl(
  target: Target,
  context: HttpContext,
): Promise<FileBytes & { name: string | null; etag?: string }> {
  const useRanges = context.useRanges && target.url.protocol.startsWith('http');
  const first = await get(target, context, useRanges ? [0, FIRST_PART] : null, context.progress);
  const name = nameFromDisposition(first.headers.get('content-disposition'));
  const whole = (head: Uint8Array<ArrayBuffer>) => ({ head, length: head.length, name });
  const { bytes: head, total } = first;
  if (!first.isPart || head.length === total) return whole(head);

  if (total && total > SMALL_FILE) {
    // A weak tag does not promise the same bytes.
    const [etag] = /^".+"$/.exec(first.headers.get('etag') ?? '') ?? [];
    return { head, length: total, name, etag, read: partReader(target, context, total, head.length) };
  }
  if (total) {
    const rest = await get(target, context, [head.length, total], context.progress);
    if (!rest.isPart) return whole(rest.bytes);
    if (rest.total === total && head.length + rest.bytes.length === total)
      return whole(concat([head, rest.bytes]));
  }
  // Another origin may hide the size, and a generated file may differ from one request to the next.
  return whole((await get(target, context, null, context.progress)).bytes);
}
