import {
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  inject,
  Injector,
  input,
  type InputSignal,
  type OnChanges,
  type SimpleChanges,
  type TemplateRef,
  type Type,
  ViewEncapsulation,
} from '@angular/core';
import { outputFromObservable } from '@angular/core/rxjs-interop';
import { map, type Observable } from 'rxjs';
import type { PdfSourceInput } from '../bytes/source';
import { Hooks, type PdfThumbnailContext, SHY_PLACE } from '../controls/hooks';
import { observeSize } from '../controls/observe-size';
import { PdfPanels, type PdfSidebarView } from '../controls/panels';
import {
  type PdfBeforeDownloadEvent,
  type PdfBeforeOpenEvent,
  type PdfBeforePrintEvent,
  type PdfEvent,
  PdfEvents,
  type PdfLinkClickEvent,
  type PdfLoadedEvent,
  type PdfPageRenderedEvent,
  type PdfProgressEvent,
} from '../core/events';
import { type PdfOptions, Settings } from '../core/options';
import type { PdfCursorTool, PdfRotation, PdfScrollMode, PdfSpreadMode, PdfZoom } from '../core/types';
import { PAGE_CODE } from '../document/backend';
import { PdfContents } from '../document/contents';
import { PdfDocument } from '../document/document';
import { PdfExporter } from '../document/exporter';
import { DocumentOpener } from '../document/opener';
import { prefetchFiles } from '../document/prefetch';
import { warnOnLeave } from '../document/warn-on-leave';
import { PdfEngine } from '../engine/engine';
import { PdfFindController } from '../find/controller';
import { FindControllerSlot } from '../find/controller-slot';
import type { PdfLocale } from '../i18n/messages';
import { PdfTranslator } from '../i18n/translator';
import { PdfLinks } from '../pages/links';
import { PdfPages } from '../pages/pages';
import { painterCode } from '../pages/painter-code';
import { PdfPresentation } from '../pages/presentation';
import { PdfViewMemory } from '../pages/view-memory';
import { PdfPrinter } from '../print/printer';
import type { PdfControls } from '../toolbar/control-config';
import { ShyLayout } from '../toolbar/shy-layout';
import { ClosingNotice } from './closing-notice';
import { FileDrop } from './file-drop';
import { Keyboard } from './keyboard';
import { ViewerLayout } from './layout';
import { followUrlHash, serveLinkRequests } from './link-requests';
import { VIEWER_PROVIDERS } from './providers';
import { renderBetweenKeys } from './queued-keys';
import { ViewerStyles } from './styles';
import { TwoWay } from './two-way';

type Optional<T> = T | null | undefined;

/** Attributes arrive as text, so `page="3"` means 3. */
const numeric = <T>(value: Optional<T | `${number}`>) =>
  (typeof value === 'string' && value && !isNaN(Number(value)) ? Number(value) : value) as Optional<T>;
const asNumber = (value: Optional<number | `${number}`>) => numeric<number>(value);
const asZoom = (value: Optional<PdfZoom | `${number}`>) => numeric<PdfZoom>(value);
const asFlag = (value: Optional<boolean | '' | 'true' | 'false'>) =>
  value == null ? undefined : booleanAttribute(value);

/**
 * A complete PDF viewer.
 *
 * ```html
 * <pdf-viewer src="report.pdf" [(page)]="page" [(zoom)]="zoom" />
 * ```
 */
@Component({
  selector: 'pdf-viewer',
  exportAs: 'pdfViewer',
  imports: [ClosingNotice, ViewerLayout, ViewerStyles],
  template: `<pdf-closing-notice hidden /><pdf-styles hidden /><pdf-viewer-layout [parts]="this" />
    <div class="pdf-children" hidden><ng-content /></div>`,
  // What is projected goes to the toolbar, even inside a `pdfControlsFor`.
  providers: [
    VIEWER_PROVIDERS,
    { provide: SHY_PLACE, useValue: null },
    { provide: PAGE_CODE, useValue: painterCode.load },
  ],
  host: {
    // Tabs and buttons show their content elsewhere in the viewer, where hydration cannot find it again. So the
    // server's markup holds the place, and the browser replaces it.
    ngSkipHydration: 'true',
    // Our styles go by this, since ng2-pdf-viewer's element has the same name.
    'data-pdf-lens': '',
    '[attr.data-theme]': 'theme()',
    '[attr.data-status]': 'document.status()',
    '(keydown)': 'keyboard.handle($event)',
    '(dragover)': 'drop.over($event)',
    '(dragleave)': 'drop.left($event)',
    '(drop)': 'drop.dropped($event)',
  },
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PdfViewer implements OnChanges {
  /** The open document. */
  readonly document = inject(PdfDocument);
  /** Page, zoom and layout. */
  readonly pages = inject(PdfPages);
  /** The reader's place and view, to keep and restore. */
  readonly view = inject(PdfViewMemory);
  /** Jumps and their history. */
  readonly links = inject(PdfLinks);
  /** The search. */
  readonly find = inject(PdfFindController);
  /** Outline, attachments and layers. */
  readonly contents = inject(PdfContents);
  /** The file, text and pictures of pages. */
  readonly exporter = inject(PdfExporter);
  /** Printing. */
  readonly printer = inject(PdfPrinter);
  /** Fullscreen, a page at a time. */
  readonly presentation = inject(PdfPresentation);
  /** Sidebar, findbar and dialogs. */
  readonly panels = inject(PdfPanels);
  /** pdf.js's own objects. */
  readonly engine = inject(PdfEngine);
  /** Whether the reader has changed something that is not saved yet. */
  readonly dirty = this.document.dirty;
  private readonly bus = inject(PdfEvents);
  /** All that happens, as one stream. */
  readonly events: Observable<PdfEvent> = this.bus.all;

  /** The document to show. */
  readonly src = input<Optional<PdfSourceInput>>();
  /** Its password. Without one, the reader is asked. */
  readonly password = input<Optional<string>>();
  /** Where the built-in controls show. */
  readonly controls: InputSignal<Optional<PdfControls>> = input();
  /** Settings on top of those of `providePdfLens`. */
  readonly options = input<Optional<PdfOptions>>();
  /** `'auto'` follows the system. */
  readonly theme: InputSignal<'auto' | 'light' | 'dark'> = input<'auto' | 'light' | 'dark'>('auto');
  /** A language, or the code of one from `withLocales`. Default: the app's `LOCALE_ID`. */
  readonly locale = input<Optional<string | PdfLocale>>();
  /** The class that searches in this viewer. */
  readonly findController = input<Optional<Type<PdfFindController>>>();

  /** Replaces the toolbar. */
  readonly customToolbar = input<Optional<TemplateRef<unknown>>>();
  /** Floats over the pages. */
  readonly customFreeFloatingBar = input<Optional<TemplateRef<unknown>>>();
  /** Replaces the content of the secondary menu. */
  readonly customSecondaryToolbar = input<Optional<TemplateRef<unknown>>>();
  /** Replaces the findbar. */
  readonly customFindbar = input<Optional<TemplateRef<unknown>>>();
  /** Replaces the findbar's options. */
  readonly customFindbarButtons = input<Optional<TemplateRef<unknown>>>();
  /** Replaces the findbar's field, count, previous and next. */
  readonly customFindbarInputArea = input<Optional<TemplateRef<unknown>>>();
  /** Replaces the content of the sidebar. */
  readonly customSidebar = input<Optional<TemplateRef<unknown>>>();
  /** Replaces each thumbnail. */
  readonly customThumbnail = input<Optional<TemplateRef<PdfThumbnailContext>>>();
  /** Replaces the whole layout. It has to hold a `<pdf-page-area />`. */
  readonly customPdfViewer = input<Optional<TemplateRef<unknown>>>();

  /** The page to show. Two-way. Like each input it holds what was bound; `pages.page()` is where the reader is. */
  readonly page = input(undefined, { transform: asNumber });
  /** A factor, or a size that follows the viewer's. Two-way. */
  readonly zoom = input(undefined, { transform: asZoom });
  /** The turn of all pages, a multiple of 90. Two-way. */
  readonly rotation = input(undefined, { transform: asNumber });
  /** How the pages are laid out. Two-way. */
  readonly scrollMode = input<Optional<PdfScrollMode>>();
  /** Whether pages face each other. Two-way. */
  readonly spreadMode = input<Optional<PdfSpreadMode>>();
  /** What dragging the mouse does. Two-way. */
  readonly cursorTool = input<Optional<PdfCursorTool>>();
  /** Whether the sidebar shows. Two-way. */
  readonly sidebarOpen = input(undefined, { transform: asFlag });
  /** The sidebar's tab. Two-way. */
  readonly sidebarView = input<Optional<PdfSidebarView>>();
  /** Whether the findbar shows. Two-way. */
  readonly findbarOpen = input(undefined, { transform: asFlag });

  private readonly bound = {
    scrollMode: new TwoWay(this.pages.scrollMode, (mode) => this.pages.setScrollMode(mode)),
    spreadMode: new TwoWay(this.pages.spreadMode, (mode) => this.pages.setSpreadMode(mode)),
    rotation: new TwoWay<PdfRotation>(this.pages.rotation, (degrees) => this.pages.setRotation(degrees)),
    zoom: new TwoWay(this.pages.zoom, (zoom) => this.pages.setZoom(zoom)),
    page: new TwoWay(this.pages.page, (page) => this.pages.goTo(page)),
    cursorTool: new TwoWay(this.pages.cursorTool, (tool) => this.pages.setCursorTool(tool)),
    sidebarOpen: new TwoWay(this.panels.sidebarOpen, (open) => this.panels.setSidebarOpen(open)),
    sidebarView: new TwoWay(this.panels.sidebarView, (view) => this.panels.setSidebarView(view)),
    findbarOpen: new TwoWay(this.panels.findbarOpen, (open) => this.panels.setFindbarOpen(open)),
  };

  readonly pageChange = outputFromObservable(this.bound.page.changes);
  readonly zoomChange = outputFromObservable(this.bound.zoom.changes);
  readonly rotationChange = outputFromObservable(this.bound.rotation.changes);
  readonly scrollModeChange = outputFromObservable(this.bound.scrollMode.changes);
  readonly spreadModeChange = outputFromObservable(this.bound.spreadMode.changes);
  readonly cursorToolChange = outputFromObservable(this.bound.cursorTool.changes);
  readonly sidebarOpenChange = outputFromObservable(this.bound.sidebarOpen.changes);
  readonly sidebarViewChange = outputFromObservable(this.bound.sidebarView.changes);
  readonly findbarOpenChange = outputFromObservable(this.bound.findbarOpen.changes);

  /** A document has opened. */
  readonly loaded = outputFromObservable<PdfLoadedEvent>(this.bus.on('loaded'));
  /** The document is about to go. A `toBlob()` that is called in the handler still gives the edited file. */
  readonly closing = outputFromObservable<void>(this.bus.on('closing').pipe(map(() => undefined)));
  /** A document, or a part of one, has failed. */
  readonly failed = outputFromObservable(this.bus.on('failed').pipe(map(({ error }) => error)));
  /** More of the file has arrived. */
  readonly progress = outputFromObservable<PdfProgressEvent>(this.bus.on('progress'));
  /** A page has been painted. */
  readonly pageRendered = outputFromObservable<PdfPageRenderedEvent>(this.bus.on('pageRendered'));
  /** The reader chose a link. `preventDefault()` keeps the viewer from following it. */
  readonly linkClick = outputFromObservable<PdfLinkClickEvent>(this.bus.on('linkClick'));

  /** A file is about to be downloaded. `preventDefault()` leaves that to the app. */
  readonly beforeDownload = outputFromObservable<PdfBeforeDownloadEvent>(this.bus.on('beforeDownload'));
  /** Printing is about to start. `preventDefault()` leaves that to the app. */
  readonly beforePrint = outputFromObservable<PdfBeforePrintEvent>(this.bus.on('beforePrint'));
  /** The browser's print dialog has closed, whether or not the reader printed. */
  readonly afterPrint = outputFromObservable<{ readonly pages: readonly number[] }>(
    this.bus.on('afterPrint'),
  );
  /** The reader has chosen or dropped a file. `preventDefault()` refuses it. */
  readonly beforeOpen = outputFromObservable<PdfBeforeOpenEvent>(this.bus.on('beforeOpen'));

  /** @internal */
  readonly injector = inject(Injector);
  protected readonly keyboard = inject(Keyboard);
  protected readonly drop = inject(FileDrop);
  private readonly opener = inject(DocumentOpener);
  private readonly settings = inject(Settings);
  private readonly translator = inject(PdfTranslator);
  private readonly hooks = inject(Hooks);
  private readonly shy = inject(ShyLayout);
  private readonly controllers = inject(FindControllerSlot);

  constructor() {
    const element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    observeSize(() => element, this.panels.width.set);
    renderBetweenKeys(element);
    serveLinkRequests();
    prefetchFiles();
    warnOnLeave();
    followUrlHash();
    this.opener.replacedLater.subscribe(() => {
      if (this.settings.get('keepView')) return;
      this.bound.rotation.repeat();
      this.bound.page.repeat();
    });
  }

  /** Not effects, since inputs that change together have to reach the services in one known order. */
  ngOnChanges(changes: SimpleChanges): void {
    this.settings.own.set(this.options() ?? {});
    this.translator.requested.set(this.locale() ?? undefined);
    this.controllers.use(this.findController() ?? undefined);
    this.shy.controls.set(this.controls() ?? {});
    this.shy.hasCustomMenu.set(!!this.customSecondaryToolbar());
    this.hooks.findbarButtons.set(this.customFindbarButtons() ?? undefined);
    this.hooks.findbarInputArea.set(this.customFindbarInputArea() ?? undefined);
    this.hooks.thumbnail.set(this.customThumbnail() ?? undefined);

    const { src, password } = changes;
    const isNewSource =
      !!src && this.opener.bind(this.src(), src.previousValue, this.password() ?? undefined);
    if (!isNewSource && password?.currentValue) this.document.submitPassword(password.currentValue);

    for (const [name, binding] of Object.entries(this.bound)) {
      const resets =
        isNewSource && !this.settings.get('keepView') && (name === 'page' || name === 'rotation');
      if (name in changes) (binding as TwoWay<unknown>).receive(changes[name].currentValue, resets);
      else if (resets) binding.repeat();
    }
  }
}
