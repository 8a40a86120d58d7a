import { isPlatformBrowser } from '@angular/common';
import {
  computed,
  DestroyRef,
  inject,
  Injectable,
  NgZone,
  PLATFORM_ID,
  signal,
  untracked,
} from '@angular/core';
import { untilAborted } from '../core/async';
import { asPdfError, PdfError } from '../core/error';
import { PdfEvents, type PdfProgressEvent } from '../core/events';
import { Settings } from '../core/options';
import type { PageSize } from '../core/types';
import type { PdfPermissions } from '../engine/document-facts';
import { PdfEngine } from '../engine/engine';
import { sizeOf } from '../engine/page-size';
import type { PDFPageProxy } from '../engine/pdfjs';
import { watchStorage } from '../engine/storage-watch';
import { Changes } from './changes';
import { watchWorker } from '../engine/worker-watch';
import { withPdfExtension } from './file-name';
import { loadDocument, type OpenDocument } from './load';
import { pageNamed } from './page-names';
import { PasswordGate } from './password-gate';
import type { PdfSource } from './source';
import { TRANSPORT } from './transport';

/** Where a viewer is with its document. */
export type PdfDocumentStatus = 'empty' | 'loading' | 'ready' | 'failed';

const noDocument = () =>
  new PdfError('no-document', 'No document is open, or it was closed meanwhile. Wait for the loaded event.');

/**
 * The document of one viewer: opening it, and what it says about itself.
 *
 * ```ts
 * const pageCount = inject(PdfDocument).pageCount;
 * ```
 */
@Injectable()
export class PdfDocument {
  private readonly settings = inject(Settings);
  private readonly events = inject(PdfEvents);
  private readonly engine = inject(PdfEngine);
  /** @internal */
  readonly transport = inject(TRANSPORT);
  private readonly zone = inject(NgZone);
  private readonly destroyRef = inject(DestroyRef);
  private readonly inBrowser = isPlatformBrowser(inject(PLATFORM_ID));

  private readonly state = signal<PdfDocumentStatus>('empty');
  private readonly problem = signal<PdfError | null>(null);
  private readonly received = signal<PdfProgressEvent | null>(null);
  private readonly opened = signal<OpenDocument | null>(null);
  private readonly hasLostWorker = signal(false);
  private readonly passwords = new PasswordGate();
  private source: PdfSource | null = null;
  private password: string | undefined;
  private lifetime?: AbortController;
  private readonly stalledReads = signal<readonly (() => void)[]>([]);

  /** @internal */
  readonly current = this.opened.asReadonly();
  /** Where the viewer is with its document. */
  readonly status = this.state.asReadonly();
  /** What went wrong last. While the status is `'ready'`, only a part is affected. */
  readonly error = this.problem.asReadonly();
  /** @internal */
  readonly canRetry = computed(
    () => this.state() === 'failed' || this.stalledReads().length > 0 || this.hasLostWorker(),
  );
  /** @internal */
  recover?: (source: PdfSource) => Promise<void>;
  /**
   * Whether the document that opens next only takes the place of a lost one.
   * @internal
   */
  isResuming = false;
  /** The same for the same file, and through any rewriting of it. `''` while none is open. */
  readonly identity = computed(() => this.opened()?.identity ?? '');
  /** The bytes received so far. */
  readonly progress = this.received.asReadonly();
  /** @internal */
  readonly passwordRequest = this.passwords.request;
  /** The number of pages in the file, or 0. */
  readonly pageCount = computed(() => this.opened()?.proxy.numPages ?? 0);
  /** One label per page, such as `'iv'`, or `null` if they are plain numbers. */
  readonly pageLabels = computed(() => this.opened()?.pageLabels ?? null);
  /** Title, author and the like. */
  readonly metadata = computed(() => this.opened()?.metadata ?? null);
  /** What the file allows, whether or not that is enforced. */
  readonly permissions = computed(() => this.opened()?.permissions ?? null);
  /** The name from the `fileName` option, else the server's, else the URL's. */
  readonly fileName = computed(() =>
    withPdfExtension(this.settings.get('fileName') || (this.opened()?.name ?? null)),
  );

  /** In bytes, or 0. */
  readonly fileSize = computed(() => this.opened()?.size ?? 0);
  /** @internal */
  readonly changes = new Changes();
  /** Whether the reader has changed something that is not saved yet. */
  readonly dirty = this.changes.dirty;
  /** A number that grows with each change. */
  readonly revision = this.changes.revision;

  constructor() {
    this.destroyRef.onDestroy(() => {
      this.close();
      this.events.end();
    });
  }

  /** Replaces the document. It resolves to whether this one opened, and never rejects. */
  open(source: PdfSource | null | undefined, password?: string): Promise<boolean> {
    return untracked(() => {
      if (source !== this.source) this.settings.isReadersFile.set(false);
      this.close();
      this.source = source || null;
      this.password = password;
      if (!source || this.destroyRef.destroyed) return Promise.resolve(false);
      this.state.set('loading');
      if (!this.inBrowser) return Promise.resolve(false);
      const lifetime = (this.lifetime = new AbortController());
      return this.zone.runOutsideAngular(() => this.load(source, lifetime));
    });
  }

  /** Closes the document and frees all that it held. */
  close(): void {
    if (untracked(this.opened)) this.events.emit({ type: 'closed' });
    this.release();
  }

  private release(): void {
    this.lifetime?.abort(noDocument());
    this.stalledReads.set([]);
    this.hasLostWorker.set(false);
    this.source = null;
    this.opened.set(null);
    this.engine.opened.set(null);
    this.state.set('empty');
    this.problem.set(null);
    this.received.set(null);
    this.changes.discard();
  }

  /** Counts a change that pdf.js's annotation storage does not see, as a plugin's may be. */
  markChanged(): void {
    if (untracked(this.opened)) this.changes.mark();
  }

  /** Says that the app has stored a file from `toBlob()`, or all up to a `revision()`. Later changes stay unsaved. */
  markSaved(saved: Blob | number): void {
    this.changes.settle(saved);
  }

  /** Makes saving and printing wait for work that has yet to write to the document. */
  holdOutput(work: Promise<unknown>): void {
    this.changes.hold(work);
  }

  /** Runs synchronous work whose changes are not the reader's, such as filling in what the app has stored. */
  withoutMarking<T>(work: () => T): T {
    return this.changes.quietly(work);
  }

  /** Tries again after an error. If only a part could not be read, the place and any edits stay. */
  retry(): void {
    const stalled = untracked(this.stalledReads);
    if (untracked(this.state) === 'failed') return void this.open(this.source, this.password);
    if (untracked(this.hasLostWorker) && this.source && !this.isResuming) {
      this.isResuming = true;
      return void this.recover?.(this.source).finally(() => (this.isResuming = false));
    }
    this.stalledReads.set([]);
    this.problem.set(null);
    for (const resume of stalled) resume();
  }

  /** Answers the password prompt, or opens a locked document anew with this password. */
  submitPassword(password: string): void {
    this.password = password;
    if (!this.passwords.submit(password) && untracked(this.state) !== 'ready')
      void this.open(this.source, password);
  }

  /** @internal */
  cancelPassword(): void {
    this.passwords.cancel();
  }

  /** Whether a document is open and this viewer lets the reader do that with it. */
  allows(action: keyof PdfPermissions): boolean {
    const permissions = this.permissions();
    return !!permissions && (permissions[action] || !this.settings.get('enforcePermissions'));
  }

  /** The label of a page, else its number. */
  labelOf(page: number): string {
    return this.pageLabels()?.[page - 1] || String(page);
  }

  /** The page that a reader means by a label or a number, or `null`. A label comes first. */
  pageOf(text: string): number | null {
    return pageNamed(text, this.pageLabels() ?? [], this.pageCount());
  }

  /** The shape of a page. */
  pageSize(page: number): Promise<PageSize> {
    return this.withPage(page, sizeOf);
  }

  /** @internal */
  require(action?: keyof PdfPermissions): OpenDocument {
    const open = untracked(this.opened);
    if (!open) throw noDocument();
    if (!action || untracked(() => this.allows(action))) return open;
    throw new PdfError(
      'not-permitted',
      `The file denies "${action}", and the enforcePermissions option is on.`,
    );
  }

  /** @internal */
  requirePage(page: number): OpenDocument {
    const open = this.require();
    if (Number.isInteger(page) && page >= 1 && page <= open.proxy.numPages) return open;
    throw new PdfError(
      'invalid-argument',
      `There is no page ${page}. Pages count from 1 to ${open.proxy.numPages}.`,
    );
  }

  /**
   * Works on a page. It rejects when the document closes, where pdf.js would never answer.
   * @internal
   */
  async withPage<T>(
    page: number,
    work: (page: PDFPageProxy, open: OpenDocument) => T | Promise<T>,
  ): Promise<T> {
    const open = this.requirePage(page);
    const working = this.zone.runOutsideAngular(() =>
      open.proxy.getPage(page).then((proxy) => work(proxy, open)),
    );
    return untilAborted(working, open.signal);
  }

  /**
   * Tells the app and the reader of a fault that leaves the document open.
   * @internal
   */
  report(error: PdfError): void {
    if (untracked(this.problem)?.message === error.message) return;
    this.problem.set(error);
    this.events.emit({ type: 'failed', error });
  }

  /** @internal */
  dismissError(): void {
    this.problem.set(null);
  }

  /**
   * The new file opens first, so that a failure loses nothing.
   * @internal
   */
  async replace(file: Blob, revision: number): Promise<boolean> {
    const { name, signal, identity } = this.require();
    const [lifetime, password] = [new AbortController(), this.password];
    const source = name ? new File([file], name) : file;
    const reading = this.read(source, lifetime.signal, (error) => lifetime.abort(error));
    const open = await untilAborted(reading, signal).catch((error: unknown) => {
      lifetime.abort();
      throw asPdfError(error);
    });
    if (signal.aborted || revision !== this.revision()) {
      lifetime.abort();
      return false;
    }
    this.events.emit({ type: 'closed', isRewritten: true });
    this.release();
    [this.source, this.password, this.lifetime] = [source, password, lifetime];
    this.changes.mark();
    this.show({ ...open, identity });
    return true;
  }

  private async load(source: PdfSource, lifetime: AbortController): Promise<boolean> {
    const { signal } = lifetime;
    const fail = (error: PdfError) => {
      if (signal.aborted) return;
      lifetime.abort(error);
      this.state.set('failed');
      this.problem.set(error);
      this.events.emit({ type: 'failed', error });
    };
    const open = await this.read(source, signal, fail).catch((error: unknown) => fail(asPdfError(error)));
    if (!open || signal.aborted) return false;
    this.show(open);
    return true;
  }

  private show(open: OpenDocument): void {
    const lost = (error: PdfError) => (this.hasLostWorker.set(true), this.report(error));
    const returned = () => (this.hasLostWorker.set(false), this.problem.set(null));
    watchWorker(open.worker, { patience: this.settings.get('stallTimeout'), lost, returned }, open.signal);
    watchStorage(open.proxy, () => open.signal.aborted || this.changes.mark());
    this.engine.opened.set(open);
    this.opened.set(open);
    this.state.set('ready');
    const { numPages: pageCount, fingerprints } = open.proxy;
    this.events.emit({
      type: 'loaded',
      pageCount,
      fileName: this.fileName(),
      fingerprint: fingerprints[0] ?? '',
    });
  }

  private read(
    source: PdfSource,
    signal: AbortSignal,
    fail: (error: PdfError) => void,
  ): Promise<OpenDocument> {
    const { settings, events } = this;
    return loadDocument(source, {
      signal,
      assetsUrl: settings.get('assetsUrl'),
      renderInWorker: settings.get('renderInWorker'),
      transport: this.transport,
      useRanges: settings.get('rangeRequests'),
      stallTimeout: settings.get('stallTimeout'),
      password: this.password,
      report: (error) => this.report(error),
      progress: (progress) => {
        if (signal.aborted) return;
        this.received.set(progress);
        events.emit({ type: 'progress', ...progress });
      },
      interrupted: (error) =>
        new Promise((resume) => {
          if (!this.opened()) return fail(error);
          this.stalledReads.update((reads) => [...reads, resume]);
          this.report(error);
        }),
      askPassword: (wasWrong) =>
        this.passwords.ask({
          wasWrong,
          signal,
          mayPrompt: settings.get('passwordPrompt'),
          notify: (error) => events.emit({ type: 'failed', error }),
        }),
    });
  }
}
