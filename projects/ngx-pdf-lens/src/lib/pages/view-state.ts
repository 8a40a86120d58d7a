import { PdfError } from '../core/error';
import type { PagePoint, PdfRotation, PdfScrollMode, PdfSpreadMode, PdfZoom } from '../core/types';
import { checkedNumber, checkedRotation, checkedZoom, oneOf, SCROLL_MODES, SPREAD_MODES } from './validation';

/** How a document is being viewed. It is plain JSON, and later releases will read it. */
export interface PdfViewState {
  readonly version: 1;
  readonly page: number;
  /** The view's top left corner on that page, in the units of `PageRect`; `null` for the page's start. */
  readonly offset: Omit<PagePoint, 'page'> | null;
  readonly zoom: PdfZoom;
  readonly rotation: PdfRotation;
  readonly scrollMode: PdfScrollMode;
  readonly spreadMode: PdfSpreadMode;
}

/** Checks a state that comes from outside, whole, before any of it is applied. */
export function readViewState(value: unknown): PdfViewState {
  const state = (value ?? {}) as Partial<PdfViewState>;
  if (state.version !== 1) {
    const problem = `Its version is ${JSON.stringify(state.version) ?? 'missing'}, and this release reads version 1`;
    throw new PdfError('invalid-argument', `This is not a view state. ${problem}.`);
  }
  const { offset } = state;
  return {
    version: 1,
    page: checkedNumber('page', state.page),
    offset: offset
      ? { x: checkedNumber('offset.x', offset.x), y: checkedNumber('offset.y', offset.y) }
      : null,
    zoom: checkedZoom(state.zoom),
    rotation: checkedRotation(state.rotation),
    scrollMode: oneOf('scrollMode', state.scrollMode, SCROLL_MODES),
    spreadMode: oneOf('spreadMode', state.spreadMode, SPREAD_MODES),
  };
}
