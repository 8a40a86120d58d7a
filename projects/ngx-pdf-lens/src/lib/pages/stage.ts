import { onAbort } from '../core/async';
import { type PdfBox, pointOnPage } from '../core/geometry';
import { clamp } from '../core/numbers';
import type { PagePoint } from '../core/types';
import {
  createPageViewer,
  markCurrentPage,
  type PageViewerSetup,
  setModes,
} from '../engine/seam/page-viewer';
import type { PDFPageView, PDFViewer } from '../engine/pdfjs';
import { type Arrangement, type Layout, scaleFor, showsOneRow } from './layout';
import { animatePageTurn } from './page-turn';
import { Scroller } from './scroller';
import { type Anchor, scrollFor, type Target } from './targets';

export interface StageView {
  readonly page: number;
  readonly scale: number;
  readonly visible: readonly number[];
  readonly corner: PagePoint;
}

export interface StageSetup extends Omit<PageViewerSetup, 'isHeld' | 'isExcluded'> {
  /** `null` while it is not yet known where to open. */
  layout(): Layout | null;
  viewChanged(view: StageView): void;
}

/** Up to this many, all pages are measured after the first paint, so that the scrollbar is true. */
const MEASURED_PAGES = 1000;

const boxOf = ({
  offsetLeft: x,
  offsetTop: y,
  offsetWidth: width,
  offsetHeight: height,
}: HTMLElement): PdfBox => ({
  x,
  y,
  width,
  height,
});

/** Makes one document's pages on screen match the wanted layout and place, whenever there is a screen to do it on. */
export class Stage {
  readonly viewer: PDFViewer;
  readonly scroller: Scroller;
  private isReady = false;
  private isArranging = false;
  private applied?: Layout;
  private appliedRoom = '';
  private pending: Target | null = null;
  /** The last target, which keeps deciding the page and the place until the reader scrolls. */
  private resting?: { readonly target: Target; readonly x: number; readonly y: number };
  /** Where the reader was, for when a resize or a hidden spell has lost it. */
  private lastAnchor?: Anchor;
  private page = 1;
  private frame = 0;
  private readonly unreadable = new Set<number>();

  constructor(private readonly setup: StageSetup) {
    const { signal } = setup;
    // Until their size is known, so that thousands of pages are laid out once and not twice.
    setup.content.style.contentVisibility = 'hidden';
    this.scroller = new Scroller(
      setup.scroller,
      signal,
      () => this.scheduleUpdate(),
      () => this.sync(),
    );
    this.viewer = createPageViewer({
      ...setup,
      isHeld: () => this.isArranging || !this.applied || !this.scroller.isShown,
      isExcluded: (page) =>
        this.applied?.arrangement.subset?.has(page) === false || this.unreadable.has(page),
    });
    this.viewer.eventBus.on('updateviewarea', () => this.report(), { signal });
    this.viewer.eventBus.on(
      'pagesinit',
      () => {
        this.isReady = true;
        this.sync();
      },
      { signal },
    );
    const sizes = new ResizeObserver(() => {
      // Noted at once: by the next frame it may be back, with the same size but not the same scroll position.
      if (!this.scroller.isShown) this.appliedRoom = '';
      this.scheduleUpdate();
    });
    sizes.observe(setup.scroller, { box: 'border-box' });
    sizes.observe(setup.content);
    onAbort(signal, () => {
      sizes.disconnect();
      cancelAnimationFrame(this.frame);
    });
  }

  pageView(page: number): PDFPageView | undefined {
    return this.viewer.getPageView(page - 1);
  }

  /** `repaintAfter` keeps the present canvases, stretched, for that many milliseconds. */
  go(target: Target, repaintAfter?: number): void {
    this.pending = target;
    this.sync(repaintAfter);
  }

  sync(repaintAfter?: number): void {
    const layout = this.setup.layout();
    if (!layout || !this.isReady || this.isArranging || this.setup.signal.aborted) return;
    this.setup.scroller.dataset['mode'] = layout.arrangement.scrollMode;
    this.scroller.useHost(layout.arrangement.scrollMode === 'infinite');
    if (!this.scroller.isShown) return void (this.appliedRoom = '');

    const isRearranged = layout.arrangement !== this.applied?.arrangement;
    const isResized = JSON.stringify(this.scroller.room) !== this.appliedRoom;
    if (!this.pending && layout === this.applied && !isResized) return;

    const target = this.pending ?? this.targetThatStays(isRearranged, isResized);
    const view = this.pageView(target.page);
    if (!view) return;
    if (!view.pdfPage && !this.unreadable.has(target.page)) {
      this.pending = target;
      return void this.measure([target.page]);
    }
    const isJump = !!this.pending && (!!this.applied || target.page > 1);
    this.pending = null;
    this.arranging(() => {
      if (isRearranged) this.arrange(layout.arrangement);
      const refit = layout !== this.applied || isResized || showsOneRow(layout.arrangement.scrollMode);
      this.turnTo(view, layout.arrangement);
      if (refit) this.fit(layout, view, repaintAfter);
      this.setup.content.style.contentVisibility = '';
      this.applied = layout;
      this.appliedRoom = JSON.stringify(this.scroller.room);
      this.scrollTo(target, isJump);
    });
  }

  /** Ends the wait that `repaintAfter` began. */
  repaint(): void {
    this.viewer.refresh();
  }

  /** The point of a page in view that is nearest to a position in the view. */
  anchorAt(at: readonly [number, number], pages = this.visiblePages()): Anchor | undefined {
    const view = this.scroller.view;
    const anchors = pages.map((page): Anchor => {
      const box = this.boxOfPage(page);
      const x = clamp(view.x + at[0], box.x, box.x + box.width);
      const y = clamp(view.y + at[1], box.y, box.y + box.height);
      return {
        kind: 'anchor',
        ...pointOnPage(page, box, this.viewer.pagesRotation, [x, y]),
        at: [x - view.x, y - view.y],
      };
    });
    const distance = (anchor: Anchor) => Math.hypot(anchor.at[0] - at[0], anchor.at[1] - at[1]);
    return anchors.sort((a, b) => distance(a) - distance(b))[0];
  }

  /** The height of a page's middle, which the pages of a row share. */
  rowOf(page: number): number {
    const { y, height } = this.boxOfPage(page);
    return y + height / 2;
  }

  /** Gives the pages their true sizes. Until then each is taken to be like the first. */
  async measureAll(): Promise<void> {
    const count = this.viewer.pagesCount;
    for (
      let first = 2;
      first <= count && count <= MEASURED_PAGES && !this.setup.signal.aborted;
      first += 50
    ) {
      await this.measure(
        Array.from({ length: Math.min(50, count - first + 1) }, (_, index) => first + index),
      );
    }
  }

  private async measure(pages: readonly number[]): Promise<void> {
    const read = (page: number) => this.setup.proxy.getPage(page).catch(() => void this.unreadable.add(page));
    const proxies = await Promise.all(pages.map(read));
    if (this.setup.signal.aborted) return;
    const resting = this.restingTarget();
    for (const proxy of proxies) {
      const view = proxy && this.pageView(proxy.pageNumber);
      if (view && !view.pdfPage) view.setPdfPage(proxy);
    }
    if (resting && !this.pending) this.arranging(() => this.scrollTo(resting, false));
    this.sync();
  }

  private arranging(change: () => void): void {
    this.isArranging = true;
    try {
      change();
    } finally {
      this.isArranging = false;
    }
    this.viewer.update();
  }

  private arrange({ rotation, scrollMode, spreadMode, subset, rightToLeft }: Arrangement): void {
    const { scroller, content, pdfjs } = this.setup;
    scroller.dir = rightToLeft && scrollMode === 'horizontal' ? 'rtl' : 'ltr';
    content.classList.toggle('pdf-right-to-left', rightToLeft);
    for (
      let page = 1;
      page <= this.viewer.pagesCount && (subset || this.applied?.arrangement.subset);
      page++
    ) {
      this.pageView(page)?.div.classList.toggle('pdf-excluded', subset?.has(page) === false);
    }
    this.viewer.pagesRotation = rotation;
    setModes(pdfjs, this.viewer, scrollMode, spreadMode);
  }

  /** In the modes that show one row, this is what puts a page into the DOM. */
  private turnTo(view: PDFPageView, { scrollMode, rightToLeft }: Arrangement): void {
    if (view.div.isConnected) {
      markCurrentPage(this.viewer, view.id);
    } else {
      this.viewer.currentPageNumber = view.id;
      if (scrollMode === 'book' && this.applied)
        animatePageTurn(view.div, view.id > this.page !== rightToLeft);
    }
    this.page = view.id;
  }

  private fit(layout: Layout, view: PDFPageView, drawingDelay?: number): void {
    const page = { width: view.width / view.scale, height: view.height / view.scale };
    const scale = scaleFor(layout, page, this.scroller.room);
    const { currentScale } = this.viewer;
    if (this.applied && Math.abs(scale - currentScale) < 1e-6) return;
    if (drawingDelay) this.viewer.updateScale({ scaleFactor: scale / currentScale, drawingDelay });
    else this.viewer.currentScale = scale;
  }

  private scrollTo(target: Target, isJump: boolean): void {
    const { scroller, applied } = this;
    if (!applied) return;
    const [left, top] = scrollFor(target, this.boxOfPage(target.page), scroller.view, applied.arrangement);
    // The host page moves only on request, or to keep the place of a reader who is inside the document.
    const leavesHost = scroller.usesHost && !isJump && scroller.view.y <= 0;
    scroller.scrollTo(left, leavesHost ? scroller.view.y : top);
    this.resting = { target, x: scroller.view.x, y: scroller.view.y };
  }

  private restingTarget(): Target | undefined {
    if (!this.resting || !this.scroller.isShown) return undefined;
    const { x, y } = this.scroller.view;
    return Math.abs(x - this.resting.x) < 1 && Math.abs(y - this.resting.y) < 1
      ? this.resting.target
      : undefined;
  }

  private targetThatStays(isRearranged: boolean, isResized: boolean): Target {
    const pageStart: Target = { kind: 'page', page: this.page };
    if (isRearranged) return pageStart;
    // A resize may already have moved the scroll position, so what held before it still counts.
    if (isResized) return this.resting?.target ?? this.lastAnchor ?? pageStart;
    const resting = this.restingTarget();
    return (resting?.kind === 'anchor' ? undefined : resting) ?? this.topAnchor() ?? pageStart;
  }

  private topAnchor(): Anchor | undefined {
    return this.anchorAt([this.scroller.view.width / 2, 0], [this.page]);
  }

  private boxOfPage(page: number): PdfBox {
    return boxOf(this.pageView(page)?.div ?? this.setup.content);
  }

  private visiblePages(): number[] {
    return [...(this.viewer._getVisiblePages() as { ids: Set<number> }).ids];
  }

  private scheduleUpdate(): void {
    this.frame ||= requestAnimationFrame(() => {
      this.frame = 0;
      this.sync();
      if (!this.scroller.isShown) return;
      // pdf.js paints ahead in the direction of travel.
      const { x, y } = this.scroller.view;
      const { scroll } = this.viewer;
      if (y !== scroll.lastY) scroll.down = y > scroll.lastY;
      if (x !== scroll.lastX) scroll.right = x > scroll.lastX;
      Object.assign(scroll, { lastX: x, lastY: y });
      this.viewer._scrollUpdate();
    });
  }

  private report(): void {
    if (this.pending || JSON.stringify(this.scroller.room) !== this.appliedRoom) return;
    if (!this.restingTarget()) {
      this.resting = undefined;
      this.page = this.viewer.currentPageNumber;
    }
    this.lastAnchor = this.topAnchor();
    const { page, viewer, scroller } = this;
    const corner = pointOnPage(page, this.boxOfPage(page), viewer.pagesRotation, [
      scroller.view.x,
      scroller.view.y,
    ]);
    this.setup.viewChanged({ page, scale: viewer.currentScale, visible: this.visiblePages(), corner });
  }
}
