import { clamp } from '../../core/numbers';
import type { PdfZoom } from '../../core/types';
import type { PdfPages } from '../pages';
import type { Stage } from '../stage';
import type { Anchor } from '../targets';
import { isOnControl, listenForStrokes, type Stroke, wheelPixels } from './strokes';

/** A wheel has no end event, so a pause of this many milliseconds stands for it. */
const WHEEL_PAUSE = 350;
/** The longest that pdf.js lets a repaint wait. */
const PINCH_PAUSE = 999;
const DOUBLE_TAP_MS = 350;
const TAP_RADIUS = 30;

/** One gesture holds one point of the page, so rounding cannot add up to a drift. */
class ZoomGesture {
  private readonly anchor: Anchor | undefined;
  private readonly start: readonly [number, number];
  private scale: number;

  constructor(
    private readonly stage: Stage,
    private readonly pages: PdfPages,
    readonly x: number,
    readonly y: number,
  ) {
    this.start = stage.scroller.fromClient(x, y);
    this.anchor = stage.anchorAt(this.start);
    this.scale = pages.scale();
  }

  by(factor: number, pause: number, x = this.x, y = this.y): void {
    const { minZoom, maxZoom } = this.pages.layout();
    this.scale = clamp(this.scale * factor, minZoom, maxZoom);
    this.to(Math.round(this.scale * 100) / 100, pause, x, y);
  }

  to(zoom: PdfZoom, pause?: number, x = this.x, y = this.y): void {
    if (!this.anchor || this.pages.isPresenting() || this.stage.viewer.pdfDocument === null) return;
    const [atX, atY] = this.anchor.at;
    const [nowX, nowY] = this.stage.scroller.fromClient(x, y);
    const at = [atX + nowX - this.start[0], atY + nowY - this.start[1]] as const;
    this.pages.zoomAround(zoom, { ...this.anchor, at }, pause);
  }
}

function listenForWheel(stage: Stage, pages: PdfPages, signal: AbortSignal): void {
  let gesture: ZoomGesture | undefined;
  let lastTime = 0;
  const zoom = (event: WheelEvent) => {
    if (!event.ctrlKey && !event.metaKey) return void (gesture = undefined);
    event.preventDefault();
    const { clientX: x, clientY: y, timeStamp } = event;
    if (gesture?.x !== x || gesture.y !== y || timeStamp - lastTime > WHEEL_PAUSE) {
      gesture = new ZoomGesture(stage, pages, x, y);
    }
    lastTime = timeStamp;
    // A trackpad's pinch comes as many small steps, a mouse's notch as one large one.
    gesture.by(Math.exp(-clamp(wheelPixels(event), -15, 15) / 100), WHEEL_PAUSE);
  };
  stage.scroller.element.addEventListener('wheel', zoom, { passive: false, signal });
}

function spanOf([a, b]: TouchList) {
  const distance = Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY) || 1;
  return { x: (a.clientX + b.clientX) / 2, y: (a.clientY + b.clientY) / 2, distance };
}

function listenForPinch(stage: Stage, pages: PdfPages, lifetime: AbortSignal): void {
  const { element } = stage.scroller;
  const begin = ({ touches }: TouchEvent) => {
    if (touches.length !== 2) return;
    let span = spanOf(touches);
    const gesture = new ZoomGesture(stage, pages, span.x, span.y);
    const pinch = new AbortController();
    const signal = AbortSignal.any([lifetime, pinch.signal]);
    const move = (event: TouchEvent) => {
      if (event.touches.length !== 2) return;
      if (event.cancelable) event.preventDefault();
      const before = span;
      span = spanOf(event.touches);
      gesture.by(span.distance / before.distance, PINCH_PAUSE, span.x, span.y);
    };
    const end = () => {
      pinch.abort();
      stage.repaint();
    };
    // Added only now, because a listener that can cancel makes one-finger scrolling wait for it.
    element.addEventListener('touchmove', move, { passive: false, signal });
    element.addEventListener('touchend', end, { signal });
    element.addEventListener('touchcancel', end, { signal });
  };
  element.addEventListener('touchstart', begin, { passive: true, signal: lifetime });
}

function listenForDoubleTap(stage: Stage, pages: PdfPages, signal: AbortSignal): void {
  let previous: Stroke | undefined;
  let undo: { from: PdfZoom; to: PdfZoom } | undefined;
  listenForStrokes(stage.scroller.element, signal, (tap) => {
    const first = previous;
    const tapsTurnPages = pages.isPresenting() || pages.scrollMode() === 'book';
    previous =
      Math.hypot(tap.dx, tap.dy) < TAP_RADIUS / 2 && !isOnControl(tap.event) && !tapsTurnPages
        ? tap
        : undefined;
    if (!first || !previous || tap.event.timeStamp - first.event.timeStamp > DOUBLE_TAP_MS) return;
    if (Math.hypot(tap.x - first.x, tap.y - first.y) > TAP_RADIUS) return;
    previous = undefined;
    if (tap.event.cancelable) tap.event.preventDefault();
    const from = pages.zoom();
    const back = undo?.to === from ? undo.from : undefined;
    new ZoomGesture(stage, pages, tap.x, tap.y).to(back ?? Math.round(pages.scale() * 200) / 100);
    undo = back ? undefined : { from, to: pages.zoom() };
  });
}

export function listenForZooming(stage: Stage, pages: PdfPages, signal: AbortSignal): void {
  listenForWheel(stage, pages, signal);
  listenForPinch(stage, pages, signal);
  listenForDoubleTap(stage, pages, signal);
}
