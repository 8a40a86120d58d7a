import { computed, inject, Injectable, InjectionToken, type Provider, signal } from '@angular/core';
import type { PdfTranslations } from '../i18n/messages';
import type { PdfPageRange } from './page-range';
import type { PdfZoom } from './types';
import type { PdfWatermarks } from './watermark';

/** A width of the viewer from which a button shows in the toolbar. */
export type PdfBreakpoint = 'xxs' | 'xs' | 'sm' | 'md' | 'lg' | 'xl' | 'xxl';

/** An action that has a keyboard shortcut. */
export type PdfShortcut =
  | 'find'
  | 'findNext'
  | 'findPrevious'
  | 'nextPage'
  | 'previousPage'
  | 'firstPage'
  | 'lastPage'
  | 'zoomIn'
  | 'zoomOut'
  | 'zoomReset'
  | 'rotateCw'
  | 'rotateCcw'
  | 'selectTool'
  | 'handTool'
  | 'toggleSidebar'
  | 'presentationMode'
  | 'openFile'
  | 'print'
  | 'download'
  | 'goBack'
  | 'goForward';

/** What the app lets the reader do, whatever the file allows. Each is `true` unless given. */
export interface PdfAppPermissions {
  /** Selecting and copying text, `pageText` and `pageImage`. */
  readonly copy?: boolean;
  readonly print?: boolean;
  /** Any download: the document, attachments and plugins' exports. `toBlob()` stays. */
  readonly download?: boolean;
  /** The editor, and the reader's own highlights and notes. */
  readonly annotate?: boolean;
  readonly fillForms?: boolean;
  /** The organizer and redaction. */
  readonly modify?: boolean;
}

/** How the pages are tinted on screen. */
export type PdfPageColors = 'original' | 'dark' | 'sepia';

/** The side of the viewer that has the toolbar. `'start'` is the left in a left-to-right language. */
export type PdfToolbarPosition = 'top' | 'bottom' | 'start' | 'end';

/** Settings for `providePdfLens` and for one viewer's `options`. */
export interface PdfOptions {
  /** Where the package's `assets` folder is served, relative to the app's base. Default `'ngx-pdf-lens/'`. */
  assetsUrl?: string;
  /** Whether a URL is read in parts, as they are needed. Default `true`. */
  rangeRequests?: boolean;
  /**
   * The size in bytes up to which the rest of a remote file comes after the first page; `true` for any size and `false`
   * for none. A larger file comes at the first edit. Default 32 MiB, and none under the browser's Save-Data.
   */
  prefetch?: number | boolean;
  /** Whether the browser asks before a tab with unsaved changes is closed or reloaded. Default `false`. */
  warnOnLeave?: boolean;
  /** Milliseconds without a byte after which a request has failed. Default 60,000. */
  stallTimeout?: number;
  /** Whether the viewer asks the reader for a password. Default `true`. */
  passwordPrompt?: boolean;
  /** The name for downloads, in place of the server's. */
  fileName?: string;
  /** Default 0.1. */
  minZoom?: number;
  /** Default 10. */
  maxZoom?: number;
  /** The choices of the zoom list. */
  zoomLevels?: readonly PdfZoom[];
  /** The most pixels in one page's canvas. Past it, only the part in view is sharp. Default 2²⁴. */
  maxCanvasPixels?: number;
  /** Whether pages are painted in a worker, which keeps scrolling smooth. Default `'auto'`: after the first page. */
  renderInWorker?: boolean | 'auto';
  /** The only pages to show. */
  pageSubset?: PdfPageRange | null;
  /** The order of pages that stand side by side. Default `'auto'`: as the file asks. */
  readingDirection?: 'auto' | 'ltr' | 'rtl';
  /** Widths of the viewer, in pixels, for `show="md"` and the like. */
  breakpoints?: Partial<Record<PdfBreakpoint, number>>;
  /** Texts that replace the locale's. */
  messages?: PdfTranslations;
  /** Keys per action, such as `['Mod+K']`. `false` switches off one, or all. */
  shortcuts?: Partial<Record<PdfShortcut, readonly string[] | false>> | false;
  /** Whether a file dropped on the viewer opens. Default `true`. */
  dropToOpen?: boolean;
  /** When the text starts to be read for find: as the findbar opens (the default), or at idle after the first page. */
  prepareFind?: 'findbar' | 'idle';
  /** Dots per inch. Default 150. */
  printResolution?: number;
  /** What the print button and its shortcut print. Default: all that the viewer shows. */
  printPages?: PdfPageRange | null;
  /** `'file'` hands the file to the browser's own PDF printing where that can be done. Default `'pictures'`. */
  printMode?: 'pictures' | 'file';
  /** The app's own rules, which bind the controls, the shortcuts and the API. They are no protection. */
  permissions?: PdfAppPermissions;
  /** A mark over each page: on screen, in thumbnails, in print and in `pageImage`, but not in the file. */
  watermark?: PdfWatermarks | null;
  /** Default `'original'`. */
  pageColors?: PdfPageColors;
  /** Default `'top'`. */
  toolbarPosition?: PdfToolbarPosition;
  /** Whether the file's print, copy and modify flags bind the controls and the API. Default `false`. */
  enforcePermissions?: boolean;
  /** Whether the reader sees an external link's address and confirms it first. Default `false`. */
  confirmExternalLinks?: boolean;
  /** Whether the viewer obeys `#page=…` in the app's own URL. Default `false`. */
  followUrlHash?: boolean;
  /** Whether the next document opens at the place, zoom and rotation of this one. Default `false`. */
  keepView?: boolean;
  /** Stores the view per document (`true`), or under a key. Default `false`. */
  rememberView?: boolean | string;
}

/** Something that `providePdfLens` can add: the result of a `with…` function. */
export interface PdfFeature {
  readonly providers: Provider[];
}

/** A feature that adds to what outer injectors have, where a plain multi provider would hide that. Items can repeat. */
export function addingTo<T>(
  token: InjectionToken<readonly (readonly T[])[]>,
  items: readonly T[],
): PdfFeature {
  const useFactory = () => [...(inject(token, { skipSelf: true, optional: true })?.flat() ?? []), ...items];
  return { providers: [{ provide: token, useFactory, multi: true }] };
}

export const DEFAULT_ASSETS_URL = 'ngx-pdf-lens/';

const DEFAULTS: Required<PdfOptions> = {
  assetsUrl: DEFAULT_ASSETS_URL,
  prepareFind: 'findbar',
  rangeRequests: true,
  prefetch: 32 * 2 ** 20,
  warnOnLeave: false,
  stallTimeout: 60_000,
  passwordPrompt: true,
  fileName: '',
  minZoom: 0.1,
  maxZoom: 10,
  zoomLevels: ['auto', 'page-width', 'page-fit', 'page-actual', 0.5, 0.75, 1, 1.25, 1.5, 2, 3, 4],
  maxCanvasPixels: 2 ** 24,
  renderInWorker: 'auto',
  pageSubset: null,
  readingDirection: 'auto',
  breakpoints: {},
  messages: {},
  shortcuts: {},
  dropToOpen: true,
  printResolution: 150,
  printPages: null,
  printMode: 'pictures',
  permissions: {},
  watermark: null,
  pageColors: 'original',
  toolbarPosition: 'top',
  enforcePermissions: false,
  confirmExternalLinks: false,
  followUrlHash: false,
  keepView: false,
  rememberView: false,
};

export const SHARED_OPTIONS = new InjectionToken<Required<PdfOptions>>('PdfOptions', {
  factory: () => DEFAULTS,
});

const defined = <T extends object>(given: T | undefined) =>
  Object.fromEntries(Object.entries(given ?? {}).filter(([, value]) => value !== undefined));

function merge(base: Required<PdfOptions>, own: PdfOptions): Required<PdfOptions> {
  return {
    ...base,
    ...defined(own),
    breakpoints: { ...base.breakpoints, ...own.breakpoints },
    permissions: { ...base.permissions, ...defined(own.permissions) },
    messages: { ...base.messages, ...own.messages },
    shortcuts: own.shortcuts ? { ...base.shortcuts, ...own.shortcuts } : (own.shortcuts ?? base.shortcuts),
  };
}

/**
 * Sets defaults for the viewers of an app, a route or a component. Options add to those of an outer call.
 *
 * ```ts
 * providers: [providePdfLens({ maxZoom: 4 }, withLocales(de))]
 * ```
 */
export function providePdfLens(options: PdfOptions = {}, ...features: PdfFeature[]): Provider[] {
  const useFactory = () =>
    merge(inject(SHARED_OPTIONS, { skipSelf: true, optional: true }) ?? DEFAULTS, options);
  return [{ provide: SHARED_OPTIONS, useFactory }, ...features.flatMap((feature) => feature.providers)];
}

/** One viewer's options, on top of the app's. */
@Injectable()
export class Settings {
  private readonly shared = inject(SHARED_OPTIONS);
  readonly own = signal<PdfOptions>({});
  private readonly merged = computed(() => merge(this.shared, this.own()));

  /** Whether the open file is one that the reader chose, in place of the app's. */
  readonly isReadersFile = signal(false);

  get<K extends keyof PdfOptions>(name: K): Required<PdfOptions>[K] {
    const value = this.merged()[name];
    const describesAppsFile =
      name === 'fileName' ||
      name === 'pageSubset' ||
      name === 'printPages' ||
      (name === 'rememberView' && value !== true);
    return describesAppsFile && this.isReadersFile() ? DEFAULTS[name] : value;
  }
}
