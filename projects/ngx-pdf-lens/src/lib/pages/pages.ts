import { computed, inject, Injectable, linkedSignal, NgZone, signal, untracked } from '@angular/core';
import { PdfEvents } from '../core/events';
import { clamp, firstIndex, range, sameItems } from '../core/numbers';
import { type PdfPageColors, Settings } from '../core/options';
import { pagesIn } from '../core/page-range';
import type {
  PagePoint,
  PageRect,
  PdfCursorTool,
  PdfRotation,
  PdfScrollMode,
  PdfSpreadMode,
  PdfZoom,
} from '../core/types';
import { PdfDocument } from '../document/document';
import { DocumentState } from '../document/state';
import { type Arrangement, type Layout, spreadOf, zoomStep } from './layout';
import { modesOfFile } from './file-layout';
import type { Stage, StageView } from './stage';
import type { Anchor, Target } from './targets';
import {
  checkedNumber,
  checkedRotation,
  checkedZoom,
  CURSOR_TOOLS,
  oneOf,
  PAGE_COLORS,
  SCROLL_MODES,
  SPREAD_MODES,
} from './validation';

/** Past this many pages, pdf.js shows only one at a time. */
const MAX_SCROLLING_PAGES = 10_000;

/**
 * The pages of one viewer: which one shows, how large, and how they are laid out. Calls made before a document has
 * opened apply to it when it does.
 *
 * ```ts
 * inject(PdfPages).goTo(7);
 * ```
 */
@Injectable()
export class PdfPages {
  private readonly document = inject(PdfDocument);
  private readonly documentState = inject(DocumentState);
  private readonly settings = inject(Settings);
  private readonly zone = inject(NgZone);

  // What the app or the reader has chosen. Where nobody has, the file decides.
  private readonly chosenZoom = signal<PdfZoom | null>(null);
  private readonly chosenScrollMode = signal<PdfScrollMode | null>(null);
  private readonly chosenSpreadMode = signal<PdfSpreadMode | null>(null);
  private readonly fileModes = computed(() => modesOfFile(this.documentState.current()));

  private readonly currentPage = signal(1);
  private readonly degrees = signal<PdfRotation>(0);
  private readonly tool = signal<PdfCursorTool>('select');
  private readonly colorsOption = computed(() => this.settings.get('pageColors'));
  private readonly chosenColors = linkedSignal(this.colorsOption);
  private readonly lastScale = signal(1);
  private readonly inView = signal<readonly number[]>([], { equal: sameItems });
  private readonly stage = signal<Stage | null>(null);
  private target: Target = { kind: 'page', page: 1 };
  private early: { target?: Target; rotation?: PdfRotation } = {};

  /** @internal */
  readonly isPresenting = signal(false);
  /**
   * The top left of the view, measured on the current page; `null` until that page is on screen.
   * @internal
   */
  readonly corner = signal<PagePoint | null>(null);
  /**
   * Where the app asked this document to open.
   * @internal
   */
  requestedStart: Target | undefined;

  /** The current page. */
  readonly page = this.currentPage.asReadonly();
  /** The zoom as it was asked for. */
  readonly zoom = computed(() => this.withinLimits(this.chosenZoom() ?? this.fileModes().zoom));
  /** The factor that the zoom comes to. */
  readonly scale = computed(() => {
    const zoom = this.zoom();
    return typeof zoom === 'number' && !this.isPresenting() ? zoom : this.lastScale();
  });
  /** The turn of all pages, on top of their own. */
  readonly rotation = this.degrees.asReadonly();
  /** How the pages are laid out. */
  readonly scrollMode = computed(() => this.chosenScrollMode() ?? this.fileModes().scrollMode);
  /** Whether pages face each other. */
  readonly spreadMode = computed(() => this.chosenSpreadMode() ?? this.fileModes().spreadMode);
  /** What dragging the mouse does. */
  readonly cursorTool = this.tool.asReadonly();
  /** How the pages are tinted on screen. */
  readonly colors = this.chosenColors.asReadonly();
  /** The pages that are at least partly in view. */
  readonly visiblePages = this.inView.asReadonly();
  /** The pages that a reader can reach: all, or those of the `pageSubset` option. */
  readonly availablePages = computed<readonly number[]>(() => this.readSubset(), { equal: sameItems });
  /** Whether `next` has somewhere to go. */
  readonly hasNext = computed(() => this.neighbour(1) !== undefined);
  /** Whether `previous` has somewhere to go. */
  readonly hasPrevious = computed(() => this.neighbour(-1) !== undefined);
  /** Whether the zoom is under its upper limit. */
  readonly canZoomIn = computed(() => this.scale() < this.settings.get('maxZoom'));
  /** Whether the zoom is above its lower limit. */
  readonly canZoomOut = computed(() => this.scale() > this.settings.get('minZoom'));

  private readonly subset = computed(() =>
    this.availablePages().length < this.document.pageCount() ? new Set(this.availablePages()) : null,
  );

  /** @internal */
  readonly arrangement = computed<Arrangement>(
    () => {
      const direction = this.settings.get('readingDirection');
      const oneAtATime = this.isPresenting() || this.document.pageCount() > MAX_SCROLLING_PAGES;
      const scrollMode = oneAtATime ? 'page' : this.scrollMode();
      const spreadMode = scrollMode === 'book' && this.spreadMode() === 'none' ? 'even' : this.spreadMode();
      return {
        rotation: this.degrees(),
        scrollMode,
        spreadMode: this.isPresenting() ? 'none' : spreadMode,
        subset: this.subset(),
        rightToLeft: direction === 'auto' ? !!this.documentState.current()?.rightToLeft : direction === 'rtl',
      };
    },
    { equal: sameFields },
  );

  /** @internal */
  readonly layout = computed<Layout>(
    () => ({
      arrangement: this.arrangement(),
      zoom: this.isPresenting() ? 'page-fit' : this.zoom(),
      minZoom: this.settings.get('minZoom'),
      maxZoom: this.settings.get('maxZoom'),
    }),
    { equal: sameFields },
  );

  constructor() {
    inject(PdfEvents)
      .on('loaded')
      .subscribe(() => this.start());
  }

  /** Goes to a page, or puts a point of it at the top. A page that is not shown gives the nearest that is. */
  goTo(place: number | PagePoint): void {
    this.go(typeof place === 'object' ? { ...place, kind: 'point' } : { kind: 'page', page: place });
  }

  /** Scrolls a box into view, unless it is there already. */
  reveal(rect: PageRect): void {
    this.go({ ...rect, kind: 'reveal' });
  }

  /** Moves on by a page, a spread or a row. */
  next(): void {
    this.step(1);
  }

  /** Moves back by a page, a spread or a row. */
  previous(): void {
    this.step(-1);
  }

  /** Goes to the first page that is shown. */
  first(): void {
    this.goTo(1);
  }

  /** Goes to the last page that is shown. */
  last(): void {
    this.goTo(Number.MAX_SAFE_INTEGER);
  }

  /** Sets the zoom. A factor is kept within the `minZoom` and `maxZoom` options. */
  setZoom(zoom: PdfZoom): void {
    this.chosenZoom.set(checkedZoom(zoom));
    this.sync();
  }

  /** Zooms in to the next round factor. */
  zoomIn(): void {
    this.setZoom(zoomStep(untracked(this.scale), 1));
  }

  /** Zooms out to the next round factor. */
  zoomOut(): void {
    this.setZoom(zoomStep(untracked(this.scale), -1));
  }

  /** Turns all pages to a multiple of 90 degrees. */
  setRotation(degrees: number): void {
    this.degrees.set(checkedRotation(degrees));
    if (!untracked(this.documentState.current)) this.early.rotation = checkedRotation(degrees);
    this.sync();
  }

  /** Turns all pages further, clockwise. */
  rotateBy(degrees: number): void {
    this.setRotation(untracked(this.degrees) + degrees);
  }

  /** Sets how the pages are laid out. */
  setScrollMode(mode: PdfScrollMode): void {
    this.chosenScrollMode.set(oneOf('scrollMode', mode, SCROLL_MODES));
    this.sync();
  }

  /** Sets whether pages face each other. */
  setSpreadMode(mode: PdfSpreadMode): void {
    this.chosenSpreadMode.set(oneOf('spreadMode', mode, SPREAD_MODES));
    this.sync();
  }

  /** Sets what dragging the mouse does. */
  setCursorTool(tool: PdfCursorTool): void {
    this.tool.set(oneOf('cursorTool', tool, CURSOR_TOOLS));
  }

  /** Tints the pages, until the `pageColors` option changes. */
  setColors(colors: PdfPageColors): void {
    this.chosenColors.set(oneOf('pageColors', colors, PAGE_COLORS));
  }

  /** The element of a page, once the pages are laid out. */
  elementOf(page: number): HTMLElement | null {
    this.inView();
    return this.stage()?.pageView(page)?.div ?? null;
  }

  /** Moves the keyboard focus to the pages. */
  focus(): void {
    untracked(this.stage)?.scroller.element.focus({ preventScroll: true });
  }

  /** @internal */
  go(wanted: Target, repaintAfter?: number): void {
    const number = Math.max(1, Math.round(checkedNumber('page', wanted.page)));
    if (!untracked(this.documentState.current)) {
      this.early.target = { ...wanted, page: number };
      if (number < Number.MAX_SAFE_INTEGER) this.currentPage.set(number);
      return;
    }
    const shown = untracked(this.availablePages);
    const page =
      shown[
        Math.min(
          firstIndex(shown, (one) => one >= number),
          shown.length - 1,
        )
      ];
    this.target = page === wanted.page ? wanted : { kind: 'page', page };
    this.currentPage.set(page);
    this.corner.set(this.target.kind === 'anchor' ? this.target : null);
    this.onStage((stage) => stage.go(this.target, repaintAfter));
  }

  /** @internal */
  zoomAround(zoom: PdfZoom, anchor: Anchor, repaintAfter?: number): void {
    this.chosenZoom.set(zoom);
    this.go(anchor, repaintAfter);
  }

  /** @internal */
  sync(): void {
    const page = untracked(this.currentPage);
    if (untracked(this.subset)?.has(page) === false) this.goTo(page);
    else this.onStage((stage) => stage.sync());
  }

  /** @internal */
  attach(stage: Stage | null): void {
    const corner = untracked(this.corner);
    if (corner) this.target = { ...corner, kind: 'anchor', at: [0, 0] };
    this.stage.set(stage);
    this.inView.set([]);
    stage?.go(this.target);
  }

  /** @internal */
  viewChanged({ page, scale, visible, corner }: StageView): void {
    this.currentPage.set(page);
    this.lastScale.set(scale);
    this.inView.set(visible);
    this.corner.set(corner);
  }

  private start(): void {
    const { target, rotation } = this.early;
    const openAt = this.documentState.current()?.openAt;
    this.early = {};
    this.requestedStart = target;
    this.degrees.set(rotation ?? 0);
    if (target) this.go(target);
    else this.goTo(openAt?.point ?? openAt?.page ?? 1);
  }

  private onStage(work: (stage: Stage) => void): void {
    untracked(() => {
      const stage = this.stage();
      if (stage) this.zone.runOutsideAngular(() => work(stage));
    });
  }

  private withinLimits(zoom: PdfZoom): PdfZoom {
    return typeof zoom === 'number'
      ? clamp(zoom, this.settings.get('minZoom'), this.settings.get('maxZoom'))
      : zoom;
  }

  private readSubset(): number[] {
    const count = this.document.pageCount();
    try {
      return count ? pagesIn(this.settings.get('pageSubset'), count) : [];
    } catch (error) {
      console.warn('ngx-pdf-lens: the pageSubset option is ignored.', error);
      return range(1, count);
    }
  }

  private step(direction: 1 | -1): void {
    const page = untracked(() => this.neighbour(direction));
    if (page !== undefined) this.goTo(page);
  }

  /** The first page of the row before or after the current one. */
  private neighbour(direction: 1 | -1): number | undefined {
    const shown = this.availablePages();
    const { scrollMode, spreadMode } = this.arrangement();
    const stage = scrollMode === 'wrapped' && this.inView().length ? this.stage() : null;
    const sameRow = (a: number, b: number) =>
      stage
        ? Math.abs(stage.rowOf(a) - stage.rowOf(b)) < 2
        : spreadOf(a, spreadMode) === spreadOf(b, spreadMode);
    const page = this.currentPage();
    let index = firstIndex(shown, (one) => one >= page);
    while (shown[index] && sameRow(shown[index], page)) index += direction;
    while (shown[index] && shown[index - 1] && sameRow(shown[index - 1], shown[index])) index--;
    return shown[index];
  }
}

function sameFields<T extends object>(a: T, b: T): boolean {
  return sameItems(Object.values(a), Object.values(b));
}
