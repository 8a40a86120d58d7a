import { PdfError } from '../core/error';
import type { PdfProgressEvent } from '../core/events';
import type { ByteStore } from './byte-store';
import { looksLikeHtml } from './content';
import type { Edition } from './edition';
import type { Endpoint, Reply } from './endpoint';
import { describeUrl, FileChangedError, networkError } from './errors';
import { allOf, type FileBytes, PART_SIZE, type Span } from './file-bytes';

export interface RemoteSetup {
  readonly endpoint: Endpoint;
  readonly edition: Edition;
  readonly store: ByteStore;
  readonly name: string | null;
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

  /** A gap is one request however long it is, since an answer that has begun outlives its credentials. */
  private async fill(span: Span, isBackground: boolean): Promise<void> {
    let own: Transfer | undefined;
    for (let gap = this.store.firstGap(span); gap; gap = this.store.firstGap(span)) {
      const transfer = this.transferFor(gap, isBackground) ?? (own = this.start(gap, isBackground));
      await Promise.race([transfer.done, this.arrival.promise]).catch((error: unknown) => {
        // Another read's request may be older than the cure for its failure.
        if (transfer === own) throw error;
      });
    }
  }

  /** A transfer that is about to bring the start of a gap. */
  private transferFor(gap: Span, isBackground: boolean): Transfer | undefined {
    const size = gap.end - gap.begin;
    const isUrgent = !isBackground && size <= URGENT_SIZE;
    return [...this.transfers].find((transfer) => {
      const distance = gap.begin - transfer.begin;
      const isNear = distance >= 0 && distance <= Math.max(size, PART_SIZE) && gap.begin < transfer.end;
      return isNear && !(isUrgent && transfer.isBackground);
    });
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
    const reply = await this.endpoint.get({ span, isBackground, ifRange: edition.ifRange });
    if (!edition.owns(reply, span)) {
      reply.cancel();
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
      if (!position && looksLikeHtml(chunk)) {
        const message = `${describeUrl(this.url)} now answers with an HTML page, perhaps a login page.`;
        throw new PdfError('unauthorized', `${message} Sign in, then try again.`);
      }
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
