import { isPlatformBrowser } from '@angular/common';
import {
  DestroyRef,
  EnvironmentInjector,
  inject,
  Injectable,
  PLATFORM_ID,
  signal,
  untracked,
} from '@angular/core';
import { Subject } from 'rxjs';
import { canReload, follow, isPending, type PendingSource, reload } from '../bytes/pending-source';
import { differenceOf, type PdfReadySource, type PdfSourceInput } from '../bytes/source';
import { onAbort } from '../core/async';
import type { PdfError } from '../core/error';
import { PdfEvents } from '../core/events';
import { Settings } from '../core/options';
import { DocumentLoader } from './loader';
import { PasswordGate } from './password-gate';
import { ShownSource } from './shown-source';
import { DocumentState } from './state';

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
  private readonly inBrowser = isPlatformBrowser(inject(PLATFORM_ID));
  private source: PdfSourceInput | null = null;
  private following?: AbortController;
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
      events.end();
    });
  }

  /** Replaces the document. It resolves to whether this one opened, and never rejects. */
  open(source: PdfSourceInput | null | undefined, password?: string): Promise<boolean> {
    return untracked(() => {
      const isAnother = source !== this.source;
      this.close();
      if (isAnother) this.settings.isReadersFile.set(false);
      this.source = source || null;
      this.passwords.known = password;
      if (!source || this.destroyRef.destroyed) return Promise.resolve(false);
      this.loader.wait();
      if (!this.inBrowser) return Promise.resolve(false);
      return isPending(source) ? this.follow(source) : this.shown.open(source);
    });
  }

  /** Takes a change of the `src` input, and says whether that has replaced the document. */
  bind(source: PdfSourceInput | null | undefined, previous: unknown, password?: string): boolean {
    const difference = differenceOf(previous, source);
    const isFollowed = !!this.source && differenceOf(previous, this.source) === 'nothing';
    if (isFollowed && source && !isPending(source) && untracked(() => this.shown.update(source))) {
      this.source = source;
      return false;
    }
    // A new token for the app's file is no reason to take away the one that the reader has opened.
    const concernsOtherFile = difference === 'headers' && untracked(this.settings.isReadersFile);
    if (difference === 'nothing' || concernsOtherFile) return false;
    void this.open(source, password);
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
    void untracked(() => this.follow(failed));
  }

  close(): void {
    this.state.isResuming = false;
    this.loader.close();
    this.following?.abort();
    this.shown.forget();
    this.source = null;
    this.failed.set(null);
  }

  private follow(source: PendingSource): Promise<boolean> {
    this.following?.abort();
    this.following = new AbortController();
    this.failed.set(null);
    const { signal } = this.following;
    const first = Promise.withResolvers<boolean>();
    const replace = (work: () => void) => {
      const hadSource = this.shown.hasSource;
      this.failed.set(null);
      work();
      if (hadSource) this.replacedLater.next();
    };
    const waiting = () =>
      replace(() => {
        this.loader.wait();
        this.shown.forget();
      });
    const value = (given: PdfReadySource | null) => {
      this.failed.set(null);
      if (given && this.shown.update(given)) return;
      replace(() => first.resolve(this.shown.open(given)));
    };
    const failed = (error: PdfError) => {
      first.resolve(false);
      this.failed.set(source);
      if (this.state.current()) return this.state.report(error);
      this.loader.close();
      this.shown.forget();
      this.state.fail(error);
    };
    const progress = this.state.noteProgress.bind(this.state);
    const subscription = follow(source, { waiting, value, failed, progress }, this.injector);
    onAbort(signal, () => {
      subscription.unsubscribe();
      first.resolve(false);
    });
    return first.promise;
  }
}
