import { firstValueFrom, isObservable } from 'rxjs';
import { untilAborted } from '../core/async';
import { messageOf, PdfError } from '../core/error';
import { describeUrl, isRefusal, networkError, statusError } from './errors';
import type { Span } from './file-bytes';
import { type Address, addressOf, type PdfUrlSource } from './source';
import { StallTimer } from './stall-timer';
import { throughFetch, type Transport } from './transport';

export interface EndpointSetup {
  readonly transport: Transport;
  readonly stallTimeout: number;
  /** Counts a viewer's renewals since its last success. A `renew` that changes `src` would otherwise never end. */
  readonly renewals: { count: number };
}

export interface FileRequest {
  /** Default: the whole file. */
  readonly span?: Span;
  readonly ifRange?: string;
  readonly isBackground?: boolean;
  /** Whether a refusal is final, with no call of `renew`. */
  readonly isProbe?: boolean;
  onBytes?(loaded: number): void;
}

/** An answer whose body is still coming. */
export interface Reply {
  readonly status: number;
  readonly headers: Headers;
  readonly isSameOrigin: boolean;
  readonly hadIfRange: boolean;
  /** The next chunk, or `undefined` at the end. */
  next(): Promise<Uint8Array | undefined>;
  cancel(): void;
}

/** How servers turn down the `Range` header, as against the request. */
const RANGE_REFUSALS = [400, 405, 412, 416, 501];

const MAX_RENEWALS = 3;

export const hasServiceWorker = () => !!navigator.serviceWorker?.controller;

/** Sends the requests for one file, and renews their credentials. */
export class Endpoint {
  private readonly lifetime = new AbortController();
  private readonly hadServiceWorker = hasServiceWorker();
  private renewing?: Promise<void>;

  constructor(
    private address: Address,
    private readonly setup: EndpointSetup,
    /** The app may bind another function while the file is open. */
    public renew: PdfUrlSource['renew'],
  ) {}

  get url(): URL {
    return this.address.url;
  }

  /** It rejects unless the answer is a success, or says that the server gives no parts. */
  async get(request: FileRequest = {}): Promise<Reply> {
    const { address } = this;
    let reply = await this.send(request);
    if (isRefusal(reply.status) && this.renew && !request.isProbe) {
      reply.cancel();
      // Requests that were refused together share one renewal.
      if (address === this.address) await (this.renewing ??= this.renewAddress(this.renew));
      reply = await this.send(request);
    }
    const { status } = reply;
    if (status < 300) this.setup.renewals.count = 0;
    if ((status >= 200 && status < 300) || (request.span && RANGE_REFUSALS.includes(status))) return reply;
    reply.cancel();
    throw statusError(this.url, status);
  }

  close(): void {
    this.lifetime.abort();
  }

  private async renewAddress(renew: NonNullable<PdfUrlSource['renew']>): Promise<void> {
    const stall = new StallTimer('', this.setup.stallTimeout);
    const signal = AbortSignal.any([this.lifetime.signal, stall.signal]);
    const ask = async () => {
      const { renewals } = this.setup;
      renewals.count = (renewals.count + 1) % (MAX_RENEWALS + 1);
      if (!renewals.count) throw new Error(`the server has refused the last ${MAX_RENEWALS} that it gave`);
      const result = renew();
      return isObservable(result) ? firstValueFrom(result) : result;
    };
    try {
      const result = await stall.awaitBytes(untilAborted(ask(), signal));
      const fresh = addressOf(result);
      if (!fresh) throw new Error('it gave neither a URL nor { url, headers }');
      // Credentials that the app gave for one origin do not go to another.
      const kept = fresh.url.origin === this.url.origin ? this.address : undefined;
      const headers = [kept?.headers, fresh.headers].flatMap((some) => Object.entries(some ?? {}));
      this.address = {
        url: fresh.url,
        headers: Object.fromEntries(headers.map(([name, value]) => [name.toLowerCase(), value])),
        withCredentials: fresh.withCredentials ?? kept?.withCredentials,
      };
    } catch (cause) {
      const message = `${describeUrl(this.url)} refused the request, and renew() failed (${messageOf(cause)}).`;
      throw new PdfError('unauthorized', `${message} Sign in, then try again.`, cause);
    } finally {
      this.renewing = undefined;
    }
  }

  private async send({ span, ifRange, isBackground = false, isProbe, onBytes }: FileRequest): Promise<Reply> {
    const { url, withCredentials = false } = this.address;
    const headers: Record<string, string> = { ...this.address.headers };
    if (span) headers['Range'] = `bytes=${span.begin}-${span.end - 1}`;
    if (ifRange && url.origin === location.origin) headers['If-Range'] = ifRange;
    // Angular's service worker breaks down over a 206 for a file that it wants to cache. It has cached the file if it
    // saw the first request, and then answers the probe with all of it.
    const isAnswerCached = isProbe && this.hadServiceWorker;
    if (span && hasServiceWorker() && !isAnswerCached && url.origin === location.origin)
      headers['ngsw-bypass'] = '1';

    const stall = new StallTimer(url.origin, this.setup.stallTimeout);
    const cancelled = new AbortController();
    const signal = AbortSignal.any([this.lifetime.signal, stall.signal, cancelled.signal]);
    const fail = (cause: unknown) => Promise.reject(networkError(url, signal.reason ?? cause));
    const noteBytes = (loaded: number) => {
      stall.noteActivity();
      onBytes?.(loaded);
    };
    const transport = url.protocol.startsWith('http') ? this.setup.transport : throughFetch;
    const ask = async () =>
      transport(url, { headers, withCredentials, isBackground, signal, onBytes: noteBytes });
    const response = await stall.awaitAnswer(ask()).catch(fail);

    const reader = response.body?.getReader();
    return {
      status: response.status,
      headers: response.headers,
      isSameOrigin: response.type !== 'cors' && new URL(response.url || url, url).origin === location.origin,
      hadIfRange: 'If-Range' in headers,
      next: async () => reader && (await stall.awaitBytes(reader.read()).catch(fail)).value,
      cancel: () => cancelled.abort(),
    };
  }
}
