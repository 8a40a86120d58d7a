import { clamp } from '../core/numbers';
import type { PdfRotation, PdfScrollMode, PdfSpreadMode, PdfZoom } from '../core/types';

/** Pixels around and between pages. The stylesheet has the same figure. */
export const PAGE_GAP = 12;

const MAX_AUTO_ZOOM = 1.25;
const SCROLLBAR = 16;

/** All that decides where the pages are, apart from the zoom. */
export interface Arrangement {
  readonly rotation: PdfRotation;
  readonly scrollMode: PdfScrollMode;
  readonly spreadMode: PdfSpreadMode;
  readonly subset: ReadonlySet<number> | null;
  readonly rightToLeft: boolean;
}

export interface Layout {
  readonly arrangement: Arrangement;
  readonly zoom: PdfZoom;
  readonly minZoom: number;
  readonly maxZoom: number;
}

interface Size {
  readonly width: number;
  readonly height: number;
}

export const showsOneRow = (mode: PdfScrollMode) => mode === 'page' || mode === 'book';

/** A number that the pages of one spread share. */
export function spreadOf(page: number, mode: PdfSpreadMode): number {
  return mode === 'none' ? page : Math.floor((page + (mode === 'odd' ? 1 : 0)) / 2);
}

/** The factor for a zoom, given the size of a page at factor 1 and the room that there is. */
export function scaleFor({ zoom, minZoom, maxZoom, arrangement }: Layout, page: Size, room: Size): number {
  const { scrollMode, spreadMode } = arrangement;
  const columns = spreadMode === 'none' ? 1 : 2;
  const byWidth = (room.width - (columns + 1) * PAGE_GAP) / columns / page.width;
  const byHeight = (room.height - 2 * PAGE_GAP - (scrollMode === 'horizontal' ? SCROLLBAR : 0)) / page.height;
  const whole = Math.min(byWidth, byHeight);
  const scrollsDown = !showsOneRow(scrollMode) && scrollMode !== 'horizontal';
  const auto = scrollsDown ? Math.min(MAX_AUTO_ZOOM, page.width > page.height ? whole : byWidth) : whole;
  const presets = { auto, 'page-width': byWidth, 'page-fit': whole, 'page-actual': 1 };
  return clamp(typeof zoom === 'number' ? zoom : presets[zoom], minZoom, maxZoom);
}

const ZOOM_STEPS = [
  0.1, 0.15, 0.25, 0.35, 0.5, 0.65, 0.75, 0.9, 1, 1.1, 1.25, 1.5, 1.75, 2, 2.5, 3, 4, 5, 6.5, 8, 10,
];

/** The next round factor in a direction. */
export function zoomStep(scale: number, direction: 1 | -1): number {
  const step =
    direction > 0
      ? ZOOM_STEPS.find((one) => one > scale * 1.02)
      : ZOOM_STEPS.findLast((one) => one < scale / 1.02);
  return step ?? scale * 1.25 ** direction;
}
