import { inject, Injectable, NgZone, untracked } from '@angular/core';
import type { FileBytes } from '../bytes/file-bytes';
import { FileChangedError } from '../bytes/errors';
import { WholeFile } from '../bytes/whole-file';
import { untilAborted } from '../core/async';
import { asPdfError, type PdfError } from '../core/error';
import { PdfEvents } from '../core/events';
import { Settings } from '../core/options';
import { PdfEngine } from '../engine/engine';
import { onFieldEdit } from '../engine/seam/field-storage';
import { runJob } from '../engine/worker-jobs';
import { PAGE_CODE, PLAYER } from './backend';
import { Changes } from './changes';
import { Interruptions } from './interruptions';
import { loadDocument, type LoadRequest, type OpenDocument } from './load';
import { PasswordGate } from './password-gate';
import { DocumentState, noDocument } from './state';

export interface LoadJob {
  read(signal: AbortSignal): Promise<FileBytes>;
  /** Opens the file from one answer instead, since its parts have turned out not to belong together. */
  startOver?(): void;
}

/** Puts documents on show, and takes them away. */
@Injectable()
export class DocumentLoader {
  private readonly state = inject(DocumentState);
  private readonly changes = inject(Changes);
  private readonly passwords = inject(PasswordGate);
  private readonly settings = inject(Settings);
  private readonly events = inject(PdfEvents);
  private readonly engine = inject(PdfEngine);
  private readonly zone = inject(NgZone);
  private readonly player = inject(PLAYER, { optional: true });
  private readonly loadPageCode = inject(PAGE_CODE, { optional: true });
  private lifetime?: AbortController;
  private announced?: AbortSignal;

  /** Replaces the document. It resolves to whether this one opened, and never rejects. */
  load(job: LoadJob): Promise<boolean> {
    this.wait();
    const lifetime = new AbortController();
    const { signal } = lifetime;
    this.lifetime = lifetime;
    const fail = (error: PdfError) => {
      if (signal.aborted) return;
      if (error instanceof FileChangedError && job.startOver) return job.startOver();
      lifetime.abort(error);
      this.state.fail(error);
    };
    return this.zone.runOutsideAngular(async () => {
      const open = await this.read(job, signal, fail).catch((error: unknown) => fail(asPdfError(error)));
      if (!open || signal.aborted) return false;
      this.show(open);
      return true;
    });
  }

  /** Closes the document, and shows that another is coming. */
  wait(): void {
    this.close();
    this.state.status.set('loading');
  }

  /** Gives the app its last chance to save, once for each document. */
  announceClosing(): void {
    const open = untracked(this.state.current);
    if (!open || open.signal === this.announced || this.state.isResuming) return;
    this.announced = open.signal;
    this.state.isClosing = true;
    this.events.emit({ type: 'closing' });
    this.state.isClosing = false;
  }

  close(): void {
    this.announceClosing();
    if (untracked(this.state.current)) this.events.emit({ type: 'closed' });
    this.release();
  }

  /** Shows a rewritten file. That opens first, so that a failure loses nothing. */
  async replace(file: Blob, revision: number): Promise<boolean> {
    const { name, signal, identity, password, nextNumber } = this.state.require();
    const lifetime = new AbortController();
    const read = async () => new WholeFile(new Uint8Array(await file.arrayBuffer()), { name });
    const reading = this.read({ read }, lifetime.signal, (error) => lifetime.abort(error), password);
    const open = await untilAborted(reading, signal).catch((error: unknown) => {
      lifetime.abort();
      throw asPdfError(error);
    });
    if (signal.aborted || revision !== this.changes.revision()) {
      lifetime.abort();
      return false;
    }
    this.events.emit({ type: 'closed', isRewritten: true });
    this.release();
    this.lifetime = lifetime;
    this.changes.mark();
    // Undo and redo pair objects by number, so a return to an earlier file must not free the later file's numbers.
    this.show({ ...open, identity, nextNumber: Math.max(nextNumber, open.nextNumber) });
    return true;
  }

  private release(): void {
    this.lifetime?.abort(noDocument());
    this.state.current.set(null);
    this.engine.opened.set(null);
    this.state.status.set('empty');
    this.state.error.set(null);
    this.state.progress.set(null);
    this.changes.discard();
  }

  private show(open: OpenDocument): void {
    let fetching: Promise<unknown> | undefined;
    onFieldEdit(open.proxy, () => {
      if (open.signal.aborted) return;
      this.changes.mark();
      // The network may be gone by the time that the form is flattened.
      fetching ??= runJob(open.proxy, 'fetchWriter', null).catch(() => undefined);
    });
    this.engine.opened.set(open);
    this.state.current.set(open);
    this.state.status.set('ready');
    const { numPages: pageCount, fingerprints } = open.proxy;
    const fileName = untracked(this.state.fileName);
    this.events.emit({ type: 'loaded', pageCount, fileName, fingerprint: fingerprints[0] ?? '' });
  }

  private async read(
    job: LoadJob,
    signal: AbortSignal,
    fail: (error: PdfError) => void,
    password = this.passwords.known,
  ): Promise<OpenDocument> {
    const { settings, state } = this;
    const interrupted = (error: PdfError) => {
      if (signal.aborted) return;
      const open = untracked(state.current);
      if (open?.signal !== signal) return fail(error);
      const mayBeMixed = error instanceof FileChangedError && open.file.isProvisional;
      if (mayBeMixed && job.startOver && !untracked(this.changes.dirty)) job.startOver();
      else state.report(error);
    };
    const resumed = (error: PdfError) => signal.aborted || state.withdraw(error);
    const bytes = job.read(signal);
    const request: LoadRequest = {
      signal,
      password,
      assetsUrl: settings.get('assetsUrl'),
      renderInWorker: settings.get('renderInWorker'),
      stallTimeout: settings.get('stallTimeout'),
      interruptions: new Interruptions({ interrupted, resumed }),
      report: (error) => signal.aborted || state.report(error),
      askPassword: (wasWrong) => this.passwords.ask(wasWrong, signal),
    };
    if (this.player) return this.player.load(bytes, request);
    const [open] = await Promise.all([loadDocument(bytes, request), this.loadPageCode?.()]);
    return open;
  }
}
