import { computed, inject, Injectable, linkedSignal, untracked } from '@angular/core';
import { Subject } from 'rxjs';
import { untilAborted } from '../core/async';
import { PdfEvents } from '../core/events';
import { Settings } from '../core/options';
import type { PagePoint, PdfDestination } from '../core/types';
import { DocumentState } from '../document/state';
import { type Place, resolveDestination } from '../engine/destinations';
import { PdfPages } from './pages';
import type { Target } from './targets';
import { readHash } from './url-hash';

const SAFE_SCHEMES = /^(https?|ftp|mailto|tel):/i;
const HISTORY_LENGTH = 100;

interface History {
  readonly back: readonly Target[];
  readonly forward: readonly Target[];
}

/**
 * Jumps within a document and out of it, with a history of their own that leaves the browser's alone.
 *
 * ```ts
 * viewer.links.goToHash('#page=3&search=lease');
 * ```
 */
@Injectable()
export class PdfLinks {
  private readonly documentState = inject(DocumentState);
  private readonly pages = inject(PdfPages);
  private readonly events = inject(PdfEvents);
  private readonly settings = inject(Settings);
  private readonly history = this.perDocument<History>({ back: [], forward: [] });
  private readonly unconfirmed = this.perDocument<string | null>(null);
  private earlyHash: string | undefined;

  /**
   * What a link asks of the parts above this one.
   * @internal
   */
  readonly requests = new Subject<{ action: string; search?: string }>();

  /** Whether a jump can be undone. */
  readonly canGoBack = computed(() => this.history().back.length > 0);
  /** Whether an undone jump can be made again. */
  readonly canGoForward = computed(() => this.history().forward.length > 0);
  /**
   * The address that waits for `confirmUrl`, under the `confirmExternalLinks` option.
   * @internal
   */
  readonly urlToConfirm = this.unconfirmed.asReadonly();

  constructor() {
    this.events.on('loaded').subscribe(() => {
      const hash = this.earlyHash;
      this.earlyHash = undefined;
      if (hash) void this.goToHash(hash);
    });
  }

  /** Where a destination leads, or `null` if nowhere. */
  async resolve(destination: PdfDestination): Promise<PagePoint | null> {
    const place = await this.placeOf(destination);
    return place && (place.point ?? { page: place.page, x: 0, y: 0 });
  }

  /** Jumps to a destination, such as a name. It resolves to whether the document has it. */
  async goTo(destination: PdfDestination): Promise<boolean> {
    const place = await this.placeOf(destination);
    if (place) this.jump(place);
    return !!place;
  }

  /** Jumps as if the reader had clicked a link, so `linkClick` can cancel it. */
  async follow(destination: PdfDestination): Promise<void> {
    const place = await this.placeOf(destination);
    if (place && this.announce(null, place.page)) this.jump(place);
  }

  /** Opens an address as if the reader had clicked a link. Unsafe schemes are refused. */
  openUrl(url: string): void {
    if (this.allowsUrl(url)) openTab(url);
  }

  /**
   * Opens the address that waits, or drops it.
   * @internal
   */
  confirmUrl(open: boolean): void {
    const url = untracked(this.unconfirmed);
    this.unconfirmed.set(null);
    if (open && url) openTab(url);
  }

  /** Applies `#page=…&zoom=…&nameddest=…&search=…`, now or when the document has opened. */
  async goToHash(hash: string): Promise<void> {
    const { destination, zoom, search } = readHash(hash);
    if (zoom) this.pages.setZoom(zoom);
    // Going to the page at once spares the reader a flash of another.
    if (!untracked(this.documentState.current)) {
      this.earlyHash = hash;
      if (Array.isArray(destination)) this.pages.goTo(destination[0] + 1);
      return;
    }
    if (destination && !(await this.goTo(destination)) && Array.isArray(destination)) this.pages.last();
    if (search) this.requests.next({ action: 'Find', search });
  }

  /** Returns to where the last jump started. */
  back(): void {
    const { back, forward } = untracked(this.history);
    this.travel(back.at(-1), { back: back.slice(0, -1), forward: [...forward, this.here()] });
  }

  /** Makes the last undone jump again. */
  forward(): void {
    const { back, forward } = untracked(this.history);
    this.travel(forward.at(-1), { back: [...back, this.here()], forward: forward.slice(0, -1) });
  }

  /** @internal */
  allowsUrl(url: string): boolean {
    if (!SAFE_SCHEMES.test(url) || !this.announce(url, null)) return false;
    if (!this.settings.get('confirmExternalLinks')) return true;
    this.unconfirmed.set(url);
    return false;
  }

  /**
   * Runs one of the PDF's named actions. Only a click on a link gets here, never the file's open action.
   * @internal
   */
  runAction(action: string): void {
    const own = new Map([
      ['NextPage', () => this.pages.next()],
      ['PrevPage', () => this.pages.previous()],
      ['FirstPage', () => this.pages.first()],
      ['LastPage', () => this.pages.last()],
      ['GoBack', () => this.back()],
      ['GoForward', () => this.forward()],
    ]).get(action);
    if (own) own();
    else this.requests.next({ action });
  }

  private async placeOf(destination: PdfDestination): Promise<Place | null> {
    const open = untracked(this.documentState.current);
    return open && untilAborted(resolveDestination(open.proxy, destination), open.signal).catch(() => null);
  }

  private announce(url: string | null, page: number | null): boolean {
    let allowed = true;
    this.events.emit({ type: 'linkClick', url, page, preventDefault: () => (allowed = false) });
    return allowed;
  }

  /** The destination's own zoom is left out: a link should not undo the reader's choice. */
  private jump({ page, point }: Place): void {
    const back = [...this.history().back, this.here()].slice(-HISTORY_LENGTH);
    const leavesFocusBehind = this.pages
      .elementOf(this.pages.page())
      ?.closest('.pdf-scroller')
      ?.matches(':focus-within');
    this.travel(point ? { ...point, kind: 'point' } : { kind: 'page', page }, { back, forward: [] });
    // The clicked link is about to leave the DOM, and the keyboard with it.
    if (leavesFocusBehind) this.pages.focus();
  }

  private travel(target: Target | undefined, history: History): void {
    if (!target) return;
    this.history.set(history);
    this.pages.go(target);
  }

  private here(): Target {
    const corner = untracked(this.pages.corner);
    return corner
      ? { ...corner, kind: 'anchor', at: [0, 0] }
      : { kind: 'page', page: untracked(this.pages.page) };
  }

  private perDocument<T>(initial: T) {
    return linkedSignal<unknown, T>({ source: this.documentState.current, computation: () => initial });
  }
}

function openTab(url: string): void {
  window.open(url, '_blank', 'noopener,noreferrer');
}
