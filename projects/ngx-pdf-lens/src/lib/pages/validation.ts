import { PdfError } from '../core/error';
import type { PdfPageColors } from '../core/options';
import type { PdfCursorTool, PdfRotation, PdfScrollMode, PdfSpreadMode, PdfZoom } from '../core/types';

export const ZOOM_PRESETS = ['auto', 'page-width', 'page-fit', 'page-actual'] as const;
export const SCROLL_MODES: readonly PdfScrollMode[] = [
  'vertical',
  'horizontal',
  'wrapped',
  'page',
  'book',
  'infinite',
];
export const SPREAD_MODES: readonly PdfSpreadMode[] = ['none', 'odd', 'even'];
export const PAGE_COLORS: readonly PdfPageColors[] = ['original', 'dark', 'sepia'];
export const CURSOR_TOOLS: readonly PdfCursorTool[] = ['select', 'hand'];

export function invalidValue(name: string, value: unknown, expected: string): PdfError {
  const shown = typeof value === 'string' ? `"${value}"` : String(value);
  return new PdfError('invalid-argument', `${shown} is not a valid ${name}. Use ${expected}.`);
}

export function oneOf<T extends string>(name: string, value: unknown, allowed: readonly T[]): T {
  if (allowed.includes(value as T)) return value as T;
  throw invalidValue(name, value, `one of ${allowed.join(', ')}`);
}

export function checkedNumber(name: string, value: unknown): number {
  if (typeof value === 'number' && Number.isFinite(value)) return value;
  throw invalidValue(name, value, 'a number');
}

export function checkedZoom(value: unknown): PdfZoom {
  const isFactor = typeof value === 'number' && value > 0 && Number.isFinite(value);
  if (isFactor || ZOOM_PRESETS.some((preset) => preset === value)) return value as PdfZoom;
  throw invalidValue('zoom', value, `a factor above 0 (1 is 100 %) or one of ${ZOOM_PRESETS.join(', ')}`);
}

export function checkedRotation(value: unknown): PdfRotation {
  if (typeof value === 'number' && value % 90 === 0) return (((value % 360) + 360) % 360) as PdfRotation;
  throw invalidValue('rotation', value, 'a multiple of 90');
}
