import { computed, inject, Injectable, Injector, NgZone, signal, untracked } from '@angular/core';
import { withPdfExtension } from '../bytes/file-name';
import { untilAborted } from '../core/async';
import { PdfError } from '../core/error';
import { PdfEvents, type PdfProgressEvent } from '../core/events';
import { Registry } from '../core/lifetime';
import { type PdfAppPermissions, Settings } from '../core/options';
import type { PDFPageProxy } from '../engine/pdfjs';
import type { OpenDocument } from './load';

/** Where a viewer is with its document. */
export type PdfDocumentStatus = 'empty' | 'loading' | 'ready' | 'failed';

export interface Rewrite {
  /** For each page, the page that it was and how far it has turned since, or `null` if it is new. */
  readonly origins?: readonly ({ readonly page: number; readonly turn: number } | null)[];
  /** The `origins` of the change that this one takes back. */
  readonly reverses?: object;
  /** Whether something was taken out that must not be carried over. */
  readonly isRedacted?: boolean;
}

export const noDocument = () =>
  new PdfError('no-document', 'No document is open, or it was closed meanwhile. Wait for the loaded event.');

/** The open document and its problems, as the viewer's own parts see them. `DocumentLoader` changes it. */
@Injectable()
export class DocumentState {
  private readonly settings = inject(Settings);
  private readonly events = inject(PdfEvents);
  private readonly zone = inject(NgZone);

  /** The viewer's, for what a plugin leaves in it until the viewer goes. */
  readonly injector = inject(Injector);
  readonly status = signal<PdfDocumentStatus>('empty');
  readonly error = signal<PdfError | null>(null);
  readonly progress = signal<PdfProgressEvent | null>(null);
  readonly current = signal<OpenDocument | null>(null);
  readonly fileName = computed(() =>
    withPdfExtension(this.settings.get('fileName') || (this.current()?.name ?? null)),
  );
  /** Whether the `closing` event is being delivered. */
  isClosing = false;
  /** Whether the document that opens next only takes the place of a lost one. */
  isResuming = false;

  /** What is known of the rewritten file that is taking the open one's place. */
  rewrite: Rewrite | null = null;
  /** Questions to the reader before the document is downloaded or printed. One gives `undefined` if it has none. */
  readonly gates = new Registry<() => Promise<boolean> | undefined>();

  /** Whether the reader wants to download or print. It is no promise unless there is something to ask. */
  mayGiveOut(): Promise<boolean> | true {
    const questions = untracked(() => this.gates.items().flatMap((ask) => ask() ?? []));
    return !questions.length || Promise.all(questions).then((answers) => answers.every(Boolean));
  }

  /** Tells the plugins, while a file is replaced, how the new one differs. */
  async rewriting<T>(rewrite: Rewrite, replace: () => Promise<T>): Promise<T> {
    this.rewrite = rewrite;
    try {
      return await replace();
    } finally {
      if (this.rewrite === rewrite) this.rewrite = null;
    }
  }

  appAllows(action: keyof PdfAppPermissions): boolean {
    return this.settings.get('permissions')[action] !== false;
  }

  allows(action: keyof PdfAppPermissions): boolean {
    const permissions = this.current()?.permissions;
    if (!permissions || !this.appAllows(action)) return false;
    return action === 'download' || permissions[action] || !this.settings.get('enforcePermissions');
  }

  requireAppPermission(action: keyof PdfAppPermissions): void {
    if (untracked(() => this.appAllows(action))) return;
    throw new PdfError('not-permitted', `The app's permissions option forbids "${action}".`);
  }

  require(action?: keyof PdfAppPermissions): OpenDocument {
    const open = untracked(this.current);
    if (!open) throw noDocument();
    if (!action || untracked(() => this.allows(action))) return open;
    this.requireAppPermission(action);
    const by = open.certification ? ' by its encryption or its certification' : '';
    throw new PdfError(
      'not-permitted',
      `The file denies "${action}"${by}, and the enforcePermissions option is on.`,
    );
  }

  requirePage(page: number): OpenDocument {
    const open = this.require();
    if (Number.isInteger(page) && page >= 1 && page <= open.proxy.numPages) return open;
    throw new PdfError(
      'invalid-argument',
      `There is no page ${page}. Pages count from 1 to ${open.proxy.numPages}.`,
    );
  }

  /** Works on a page. It rejects when the document closes, where pdf.js would never answer. */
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

  /** Opens a document that only takes the place of a lost one, so that the reader keeps the view. */
  async resume<T>(open: () => Promise<T>): Promise<T> {
    this.isResuming = true;
    try {
      return await open();
    } finally {
      this.isResuming = false;
    }
  }

  noteProgress(progress: PdfProgressEvent): void {
    this.progress.set(progress);
    this.events.emit({ type: 'progress', ...progress });
  }

  notePainted(page: number, scale: number): void {
    this.events.emit({ type: 'pageRendered', page, scale });
  }

  /** Tells the app and the reader of a fault that leaves the document open. */
  report(error: PdfError): void {
    if (untracked(this.error)?.message === error.message) return;
    this.error.set(error);
    this.events.emit({ type: 'failed', error });
  }

  /** Takes back an error whose cause is gone. */
  withdraw(error: PdfError): void {
    if (untracked(this.error)?.message === error.message) this.error.set(null);
  }

  /** Tells of a document that could not be opened. */
  fail(error: PdfError): void {
    this.status.set('failed');
    this.error.set(error);
    this.events.emit({ type: 'failed', error });
  }
}
