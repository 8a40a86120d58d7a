import type { PdfIcon } from '../controls/icon';
import type { PdfBreakpoint } from '../core/options';

/** Where a button shows: by the room that there is, from a width on, or always in one place. */
export type PdfShow = 'auto' | PdfBreakpoint | 'always-visible' | 'always-in-secondary-menu' | 'hidden';

/** A third of the default toolbar. */
export type PdfToolbarSection = 'start' | 'center' | 'end';

/** How one control shows. */
export interface PdfControlConfig {
  readonly show?: PdfShow;
  readonly disabled?: boolean;
  /** The lowest moves to the menu first. */
  readonly priority?: number;
  readonly order?: number;
  readonly section?: PdfToolbarSection;
  readonly closeOnClick?: boolean;
  readonly icon?: PdfIcon;
  readonly label?: string;
}

/** In their order, each with its priority. An app's button has 50. */
const PRIORITIES = {
  toggleSidebar: 90,
  find: 100,
  firstPage: 10,
  previousPage: 60,
  pageNumber: 110,
  nextPage: 60,
  lastPage: 10,
  zoomOut: 70,
  zoomDropdown: 40,
  zoomIn: 70,
  goBack: 15,
  goForward: 15,
  rotateCcw: 15,
  rotateCw: 15,
  selectTool: 10,
  handTool: 10,
  scrollMode: 10,
  spreadMode: 10,
  presentationMode: 25,
  openFile: 20,
  print: 30,
  download: 45,
  documentProperties: 10,
};

/** The name of a built-in control. */
export type PdfControlName = keyof typeof PRIORITIES | 'secondaryToolbar';

/** Any control of the viewer's own. `PdfControlName` stays as it is, since an app may have a record of all its members. */
export type ControlName = PdfControlName | 'pageColors';

/** Settings for built-in controls, and for plugins', whose names have a dot. `toolbar: 'hidden'` removes the whole bar. */
export type PdfControls = Readonly<
  Partial<Record<PdfControlName | 'pageColors' | `${string}.${string}`, PdfShow | PdfControlConfig>> & {
    toolbar?: 'hidden' | 'always-visible';
  }
>;

export const BREAKPOINTS: Record<PdfBreakpoint, number> = {
  xxs: 320,
  xs: 400,
  sm: 520,
  md: 680,
  lg: 840,
  xl: 1000,
  xxl: 1200,
};

export const APP_BUTTON = { order: 5000, priority: 50 };

export function defaultsOf(name: ControlName): { order: number; priority: number } {
  if (name === 'pageColors') return { order: 1850, priority: 12 };
  if (name === 'secondaryToolbar') return { order: 10_000, priority: Infinity };
  return { order: 100 * (Object.keys(PRIORITIES).indexOf(name) + 1), priority: PRIORITIES[name] };
}

/** The section whose built-in controls surround an order. */
export function sectionOf(order: number): PdfToolbarSection {
  return order < defaultsOf('firstPage').order
    ? 'start'
    : order < defaultsOf('goBack').order
      ? 'center'
      : 'end';
}
