import { PdfError } from '../core/error';
import type { PdfProgressEvent } from '../core/events';
import type { ByteStore } from './byte-store';
import { looksLikeHtml } from './content';
import type { Edition } from './edition';
import { type Endpoint, hasServiceWorker, type Reply } from './endpoint';
import { FileChangedError, loginPageError, networkError } from './errors';
import { allOf, type FileBytes, PART_SIZE, type Span } from './file-bytes';

export interface RemoteSetup {
  readonly endpoint: Endpoint;
  readonly edition: Edition;
  readonly store: ByteStore;
  readonly name: string | null;
  /** Whether the whole file is going to be fetched anyway. */
  readonly isWantedWhole: boolean;
  progress(event: PdfProgressEvent): void;
}

/** A request in flight. `begin` moves on as its bytes come. */
interface Transfer {
  begin: number;
  readonly end: number;
  readonly isBackground: boolean;
  done: Promise<void>;
}

/** A read of up to this size gets a request of its own, rather than wait for one in the background. */
const URGENT_SIZE = 2 ** 20;
const READ_AHEAD = 2 * PART_SIZE;

/**
 * A file that comes in parts. It holds one edition: a part is taken only with the first answer's validator, and
 * otherwise a whole answer is taken only if it equals every byte that came before.
 */
export class RemoteFile implements FileBytes {
  readonly name: string | null;
  readonly url: URL;
  readonly length: number;
  readonly endpoint: Endpoint;
  /** Unset once a whole answer has taken the place of the parts, since its validator may be another. */
  edition: Edition | undefined;

  private readonly store: ByteStore;
  private readonly transfers = new Set<Transfer>();
  private arrival = Promise.withResolvers<void>();
  private download?: Promise<void>;
  private lastEnd = 0;

  constructor(private readonly setup: RemoteSetup) {
    this.name = setup.name;
    this.endpoint = setup.endpoint;
    this.url = setup.endpoint.url;
    this.edition = setup.edition;
    this.store = setup.store;
    this.length = setup.store.length;
  }

  get held(): readonly Span[] {
    return this.store.held;
  }

  get isWhole(): boolean {
    return !this.isProvisional && !this.store.firstGap(allOf(this));
  }

  /** Whether parts are in use that no validator ties together, until a whole answer confirms them. */
  get isProvisional(): boolean {
    return this.edition?.isValidated === false;
  }

  async read(span: Span): Promise<Uint8Array<ArrayBuffer>> {
    // Reading that goes straight on, as through a long cross-reference table, asks for more at a time.
    const ahead = span.begin === this.lastEnd ? Math.min(this.length, span.begin + PART_SIZE) : 0;
    this.lastEnd = span.end;
    if (this.store.firstGap(span))
      await this.fill({ begin: span.begin, end: Math.max(span.end, ahead) }, false);
    return this.store.copy(span);
  }

  async secure(): Promise<void> {
    await (this.isProvisional ? this.fetchWhole(true) : this.fill(allOf(this), true));
  }

  /** Takes over what has come of the same edition under other credentials. */
  async inherit(other: FileBytes): Promise<void> {
    for (const span of other.held) this.add(span.begin, await other.read(span));
  }

  close(): void {
    this.endpoint.close();
  }

  private async fill(span: Span, isBackground: boolean): Promise<void> {
    const isUrgent = !isBackground && span.end - span.begin <= URGENT_SIZE;
    let own: Transfer | undefined;
    let failure: unknown;
    for (let gap = this.store.firstGap(span); gap; gap = this.store.firstGap(span)) {
      const { begin, end } = gap;
      const coming = [...this.transfers].filter(
        (transfer) => transfer.begin <= begin && begin < transfer.end,
      );
      const isNear = (transfer: Transfer) =>
        begin - transfer.begin <= Math.max(end - begin, PART_SIZE) && !(isUrgent && transfer.isBackground);
      // An answer that has begun outlives its credentials, so it is waited for when a new request has failed.
      let transfer = isBackground || failure ? coming.at(0) : coming.find(isNear);
      if (!transfer && failure) throw failure;
      transfer ??= own = this.start(
        isBackground ? this.withLaterGaps(gap) : this.withNextParts(gap),
        isBackground,
      );
      await Promise.race([transfer.done, this.arrival.promise]).catch((error: unknown) => {
        // Another read's request may be older than the cure for its failure.
        if (transfer === own) failure = error;
      });
    }
  }

  /** What pdf.js reads next often follows, and these bytes can come while a further request would be on its way. */
  private withNextParts(gap: Span): Span {
    if (!this.setup.isWantedWhole) return gap;
    const coming = [...this.transfers].map(({ begin }) => begin).filter((begin) => begin >= gap.end);
    const end = Math.min(this.length, gap.end + READ_AHEAD, ...coming);
    return this.store.firstGap({ begin: gap.begin, end }) ?? gap;
  }

  /** The rest of a file is one request, which needs credentials only once, unless most of that has come already. */
  private withLaterGaps(gap: Span): Span {
    const last = this.held.at(-1);
    const end = last?.end === this.length ? last.begin : this.length;
    return this.length - this.store.size >= (end - gap.begin) / 2 ? { begin: gap.begin, end } : gap;
  }

  private start({ begin, end }: Span, isBackground: boolean): Transfer {
    const transfer: Transfer = { begin, end, isBackground, done: Promise.resolve() };
    this.transfers.add(transfer);
    transfer.done = this.fetchPart(transfer).finally(() => this.transfers.delete(transfer));
    return transfer;
  }

  private async fetchPart(transfer: Transfer): Promise<void> {
    const { edition } = this.setup;
    const { begin, end, isBackground } = transfer;
    const span = { begin, end };
    const reply = await this.endpoint
      .get({ span, isBackground, ifRange: edition.ifRange })
      .catch((error: PdfError) => {
        // Parts go past a service worker, which may have the whole file for a reader who is offline.
        if (error.code === 'network' && hasServiceWorker()) return null;
        throw error;
      });
    if (!reply || !edition.owns(reply, span)) {
      reply?.cancel();
      return this.fetchWhole(isBackground);
    }
    await this.readBody(reply, (chunk) => {
      this.add(transfer.begin, chunk);
      transfer.begin += chunk.length;
    });
    // Some servers cap the size of a part, and the rest is then asked for anew. An empty one would never end.
    if (transfer.begin === begin) throw networkError(this.url, new Error('a part came empty'));
  }

  private fetchWhole(isBackground: boolean): Promise<void> {
    if (this.isWhole) return Promise.resolve();
    return (this.download ??= this.replaceParts(isBackground).finally(() => (this.download = undefined)));
  }

  /** Nothing of a whole answer is used until all of it has agreed with the parts. */
  private async replaceParts(isBackground: boolean): Promise<void> {
    const reply = await this.endpoint.get({ isBackground });
    const bytes = new Uint8Array(this.length);
    let position = 0;
    await this.readBody(reply, (chunk) => {
      if (!position && looksLikeHtml(chunk)) throw loginPageError(this.url);
      if (!this.store.agrees(position, chunk)) throw new FileChangedError(this.url);
      bytes.set(chunk, position);
      position += chunk.length;
    });
    if (position < this.length) throw new FileChangedError(this.url);
    this.add(0, bytes);
    this.edition = undefined;
  }

  private async readBody(reply: Reply, take: (chunk: Uint8Array) => void): Promise<void> {
    try {
      for (let chunk = await reply.next(); chunk; chunk = await reply.next()) take(chunk);
    } catch (error) {
      reply.cancel();
      throw error;
    }
  }

  private add(position: number, chunk: Uint8Array): void {
    if (!this.store.add(position, chunk)) throw new FileChangedError(this.url);
    this.arrival.resolve();
    this.arrival = Promise.withResolvers();
    this.setup.progress({ loaded: this.store.size, total: this.length });
  }
}
