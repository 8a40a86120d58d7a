import type { PdfDestination, PdfZoom } from '../core/types';
import { ZOOM_PRESETS } from './validation';

export interface HashRequest {
  readonly destination?: PdfDestination;
  readonly zoom?: PdfZoom;
  readonly search?: string;
}

const FITS = new Map<string, PdfZoom>([
  ['fit', 'page-fit'],
  ['fitb', 'page-fit'],
  ['fith', 'page-width'],
  ['fitbh', 'page-width'],
  ...ZOOM_PRESETS.map((preset) => [preset, preset] as const),
]);

/** Reads `#page=3&zoom=150,0,400&nameddest=intro&search=lens`, skipping what it does not know. */
export function readHash(hash: string): HashRequest {
  const entries = new URLSearchParams(hash.replace(/^#/, ''));
  const values = new Map([...entries].map(([name, value]) => [name.toLowerCase(), value]));
  const [size = '', ...corner] = (values.get('zoom') ?? values.get('view') ?? '').split(',');
  const percent = parseFloat(size);
  const [left, top] = corner.map((value) => (Number.isFinite(parseFloat(value)) ? parseFloat(value) : null));
  const page = parseInt(values.get('page') ?? '');
  const explicit = page >= 1 ? [page - 1, { name: 'XYZ' }, left, top] : undefined;
  return {
    destination: values.get('nameddest') || explicit,
    zoom: percent > 0 && percent < Infinity ? percent / 100 : FITS.get(size.toLowerCase()),
    search: values.get('search') || undefined,
  };
}
