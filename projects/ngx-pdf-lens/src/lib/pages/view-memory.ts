import { computed, effect, inject, Injectable, NgZone, signal, untracked } from '@angular/core';
import { untilAborted } from '../core/async';
import { PdfEvents } from '../core/events';
import { Settings } from '../core/options';
import type { OpenDocument } from '../document/load';
import { DocumentState } from '../document/state';
import { PdfPages } from './pages';
import { type PdfViewState, readViewState } from './view-state';
import { PdfViewStore } from './view-store';

const SAVE_AFTER_MS = 300;
/** The first page does not wait longer than this for a store. */
const STORE_PATIENCE_MS = 2000;

/**
 * The reader's place and view, to keep and to come back to.
 *
 * ```ts
 * const state = viewer.view.state();
 * viewer.view.restore(state);
 * ```
 */
@Injectable()
export class PdfViewMemory {
  private readonly documentState = inject(DocumentState);
  private readonly pages = inject(PdfPages);
  private readonly settings = inject(Settings);
  private readonly store = inject(PdfViewStore);
  private lastView: PdfViewState | undefined;
  /** Fixed when a document opens, so that a key which changes together with `src` never gets the old view. */
  private key: string | undefined;

  /** @internal */
  readonly isRecalling = signal(false);

  /** The view as it is now. */
  readonly state = computed<PdfViewState>(() => {
    const { page, corner, zoom, rotation, scrollMode, spreadMode } = this.pages;
    const at = corner();
    const offset = at && { x: at.x, y: at.y };
    return {
      version: 1,
      page: page(),
      offset,
      zoom: zoom(),
      rotation: rotation(),
      scrollMode: scrollMode(),
      spreadMode: spreadMode(),
    };
  });

  constructor() {
    const events = inject(PdfEvents);
    const zone = inject(NgZone);
    events.on('loaded').subscribe(() => this.opened(this.documentState.require()));
    events.on('closed').subscribe(() => this.closed());

    effect((cleanUp) => {
      if (!this.settings.get('rememberView') || !this.documentState.current()) return;
      this.state();
      const timer = zone.runOutsideAngular(() => setTimeout(() => void this.save(), SAVE_AFTER_MS));
      cleanUp(() => clearTimeout(timer));
    });
  }

  /** Goes back to a view. It throws a `PdfError`, and changes nothing, if the state is not valid. */
  restore(state: PdfViewState): void {
    this.apply(readViewState(state), true);
  }

  private apply(
    { page, offset, zoom, rotation, scrollMode, spreadMode }: PdfViewState,
    withPlace: boolean,
  ): void {
    this.pages.setRotation(rotation);
    this.pages.setScrollMode(scrollMode);
    this.pages.setSpreadMode(spreadMode);
    this.pages.setZoom(zoom);
    if (withPlace)
      this.pages.go(offset ? { kind: 'anchor', page, ...offset, at: [0, 0] } : { kind: 'page', page });
  }

  private opened(open: OpenDocument): void {
    const remember = this.settings.get('rememberView');
    const ownKey = `${open.proxy.fingerprints[0]}:${open.proxy.numPages}`;
    this.key = remember === true ? ownKey : remember || undefined;
    if ((this.settings.get('keepView') || this.documentState.isResuming) && this.lastView)
      this.apply(this.lastView, !this.pages.requestedStart);
    else if (this.key) void this.recall(this.key, open.signal);
    if (!this.key) return;
    window.addEventListener('pagehide', () => void this.save(), { signal: open.signal });
  }

  private closed(): void {
    this.lastView = untracked(this.state);
    void this.save();
    this.key = undefined;
    this.isRecalling.set(false);
  }

  private async recall(key: string, signal: AbortSignal): Promise<void> {
    this.isRecalling.set(true);
    const before = this.pages.page();
    try {
      const stored = await untilAborted(this.store.load(key), AbortSignal.timeout(STORE_PATIENCE_MS));
      // A bound page starts at 1 in most apps, which is no request to forget the place.
      const appChose = (this.pages.requestedStart?.page ?? 1) > 1 || this.pages.page() !== before;
      if (stored && !signal.aborted) this.apply(readViewState(stored), !appChose);
    } catch (error) {
      console.warn('ngx-pdf-lens: the remembered view could not be read.', error);
    }
    if (!signal.aborted) this.isRecalling.set(false);
  }

  private async save(): Promise<void> {
    if (!this.key || untracked(this.isRecalling)) return;
    try {
      await this.store.save(this.key, untracked(this.state));
    } catch (error) {
      this.key = undefined;
      console.warn('ngx-pdf-lens: the view could not be remembered.', error);
    }
  }
}
