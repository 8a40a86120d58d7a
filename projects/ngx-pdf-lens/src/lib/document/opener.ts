import { DestroyRef, EnvironmentInjector, inject, Injectable, signal, untracked } from '@angular/core';
import { Subject } from 'rxjs';
import { canReload, follow, isPending, type PendingSource, reload } from '../bytes/pending-source';
import { differenceOf, type PdfReadySource, type PdfSourceInput } from '../bytes/source';
import { onAbort } from '../core/async';
import type { PdfError } from '../core/error';
import { PdfEvents, type PdfProgressEvent } from '../core/events';
import { Settings } from '../core/options';
import { canOpenDocuments } from './backend';
import { DocumentLoader } from './loader';
import { PasswordGate } from './password-gate';
import { ShownSource } from './shown-source';
import { DocumentState } from './state';

/** Who has asked for a source: the `src` input, or a call of `open`. */
type Origin = 'input' | 'code';

/** Follows what the app or the reader has asked to see: a source, or one that is still on its way. */
@Injectable()
export class DocumentOpener {
  private readonly state = inject(DocumentState);
  private readonly loader = inject(DocumentLoader);
  private readonly shown = inject(ShownSource);
  private readonly passwords = inject(PasswordGate);
  private readonly settings = inject(Settings);
  private readonly injector = inject(EnvironmentInjector);
  private readonly destroyRef = inject(DestroyRef);
  private readonly canOpen = canOpenDocuments();
  private source: PdfSourceInput | null = null;
  /** The `src` input is followed until it changes, even while another file shows. */
  private readonly following: Partial<Record<Origin, AbortController>> = {};
  private failedOrigin: Origin = 'input';
  private readonly failed = signal<PendingSource | null>(null);

  /** The pending source, if that itself has failed, as against the file that it gave. */
  readonly failedSource = this.failed.asReadonly();
  /** A document was replaced some time after its source was bound. */
  readonly replacedLater = new Subject<void>();

  constructor() {
    const events = inject(PdfEvents);
    this.shown.replaced.subscribe(this.replacedLater);
    this.destroyRef.onDestroy(() => {
      this.close();
      this.following.input?.abort();
      events.end();
    });
  }

  /** Replaces the document. It resolves to whether this one opened, and never rejects. */
  open(
    source: PdfSourceInput | null | undefined,
    password?: string,
    origin: Origin = 'code',
  ): Promise<boolean> {
    return untracked(() => {
      this.turnTo(source || null);
      this.following[origin]?.abort();
      this.passwords.known = password;
      if (!source || this.destroyRef.destroyed) return Promise.resolve(false);
      this.loader.wait();
      if (!this.canOpen) return Promise.resolve(false);
      return isPending(source) ? this.follow(source, origin) : this.shown.open(source);
    });
  }

  /** Takes a change of the `src` input, and says whether that has replaced the document. */
  bind(source: PdfSourceInput | null | undefined, previous: unknown, password?: string): boolean {
    const isShown = !!this.source && differenceOf(previous, this.source) === 'nothing';
    if (isShown && source && !isPending(source) && untracked(() => this.shown.update(source))) {
      this.following.input?.abort();
      this.failed.set(null);
      this.source = source;
      return false;
    }
    if (this.leavesDocument(previous, source)) return false;
    void this.open(source, password, 'input');
    return true;
  }

  /** Asks again for a pending source that has failed, or opens the file anew. */
  reopen(): void {
    const failed = untracked(this.failed);
    if (!failed) return void this.shown.reopen();
    if (!canReload(failed)) return;
    reload(failed);
    if (untracked(this.state.current)) this.state.error.set(null);
    else this.loader.wait();
    void untracked(() => this.follow(failed, this.failedOrigin));
  }

  close(): void {
    this.state.isResuming = false;
    this.loader.close();
    this.following.code?.abort();
    this.shown.forget();
    this.source = null;
    this.failed.set(null);
  }

  private turnTo(source: PdfSourceInput | null): void {
    const isAnother = source !== this.source;
    this.close();
    if (isAnother) this.settings.isReadersFile.set(false);
    this.source = source;
  }

  /** A new token for the app's file is no reason to take away the one that the reader has opened. */
  private leavesDocument(previous: unknown, next: unknown): boolean {
    const difference = differenceOf(previous, next);
    return difference === 'nothing' || (difference === 'headers' && untracked(this.settings.isReadersFile));
  }

  private follow(source: PendingSource, origin: Origin): Promise<boolean> {
    const lifetime = new AbortController();
    this.following[origin]?.abort();
    this.following[origin] = lifetime;
    this.failed.set(null);
    const first = Promise.withResolvers<boolean>();
    const isOvertaken = () => this.source !== source;
    /** `undefined` while a value is awaited. One that another file has overtaken meanwhile is not shown. */
    let last: PdfReadySource | null | undefined;

    const replace = (work: () => void) => {
      const hadSource = this.shown.hasSource;
      if (isOvertaken()) this.turnTo(source);
      this.failed.set(null);
      work();
      if (hadSource) this.replacedLater.next();
    };
    const waiting = () => {
      last = undefined;
      replace(() => {
        this.loader.wait();
        this.shown.forget();
      });
    };
    const reloading = () => {
      if (this.state.status() === 'failed' && !isOvertaken()) waiting();
    };
    const value = (given: PdfReadySource | null) => {
      const previous = last;
      last = given;
      if (isOvertaken()) {
        if (previous === undefined || this.leavesDocument(previous, given)) return;
      } else {
        this.failed.set(null);
        if (given && this.shown.update(given)) return;
      }
      replace(() => first.resolve(this.shown.open(given)));
    };
    const failed = (error: PdfError) => {
      first.resolve(false);
      if (isOvertaken()) return;
      this.failed.set(source);
      this.failedOrigin = origin;
      if (this.state.current()) return this.state.report(error);
      this.loader.close();
      this.shown.forget();
      this.state.fail(error);
    };
    const progress = (event: PdfProgressEvent) => isOvertaken() || this.state.noteProgress(event);
    const subscription = follow(source, { waiting, reloading, value, failed, progress }, this.injector);
    onAbort(lifetime.signal, () => {
      subscription.unsubscribe();
      first.resolve(false);
    });
    return first.promise;
  }
}
