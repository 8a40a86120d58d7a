import { NgTemplateOutlet } from '@angular/common';
import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  effect,
  type ElementRef,
  inject,
  NgZone,
  untracked,
  viewChild,
  ViewEncapsulation,
} from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { onAbort } from '../core/async';
import { asPdfError, messageOf, PdfError } from '../core/error';
import { PdfEvents } from '../core/events';
import { injectLifetime } from '../core/lifetime';
import { sameItems } from '../core/numbers';
import { Settings } from '../core/options';
import { PdfContents } from '../document/contents';
import { PdfDocument } from '../document/document';
import { Downloads } from '../document/downloads';
import type { OpenDocument } from '../document/load';
import { baseName } from '../bytes/file-name';
import { DocumentState } from '../document/state';
import { PdfEngine } from '../engine/engine';
import { giveHeadStart } from '../engine/seam/head-start';
import { keepPhotographs } from '../engine/seam/photographs';
import { copyAsShown } from './text/copying';
import { Readings } from '../document/text/readings';
import { showSuppliedWords } from './text/supplied-layer';
import { PdfText } from './text/text';
import { PdfTranslator } from '../i18n/translator';
import { listenForGestures } from './gestures/gestures';
import { keepFocusIn } from './keep-focus';
import { PdfLinks } from './links';
import { Overlays } from './overlay';
import { PageLayer } from './page-layer';
import { translatePageTexts, watchPageTexts } from './page-texts';
import { PdfPages } from './pages';
import { Stage } from './stage';
import { PdfViewMemory } from './view-memory';
import { obeyFillPermission, repaintForDarkPages, warnAtCertifiedFields } from './viewer-effects';

interface PageRendered {
  readonly pageNumber: number;
  readonly cssTransform: boolean;
  readonly isDetailView: boolean;
  readonly error: unknown;
}

/**
 * The scrolling pages. A `customPdfViewer` template has exactly one, and gives it a size.
 *
 * ```html
 * <ng-template #layout><my-bar /><pdf-page-area /></ng-template>
 * ```
 */
@Component({
  selector: 'pdf-page-area',
  imports: [NgTemplateOutlet, PageLayer],
  template: `
    <div
      #scroller
      class="pdf-scroller"
      role="document"
      tabindex="0"
      dir="ltr"
      [attr.aria-label]="translator.text('pages')"
      [class.pdf-hand]="pages.cursorTool() === 'hand'"
      [class.pdf-no-copy]="!document.allows('copy')"
    >
      <div #content class="pdfViewer"></div>
    </div>
    <!-- Tracked as text, since Angular warns when a jump replaces all items that are tracked as they are. -->
    @for (page of nearPages(); track page.toString()) {
      <pdf-page-layer hidden [page]="page" />
    }
    @for (overlay of overlays(); track overlay) {
      <ng-container [ngTemplateOutlet]="overlay" />
    }
  `,
  styleUrls: ['./generated/pdfjs.css', './page-area.css', './page-colors.css'],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PdfPageArea {
  protected readonly document = inject(PdfDocument);
  private readonly documentState = inject(DocumentState);
  protected readonly pages = inject(PdfPages);
  protected readonly translator = inject(PdfTranslator);
  protected readonly overlays = inject(Overlays).onArea.items;
  private readonly contents = inject(PdfContents);
  private readonly downloads = inject(Downloads);
  private readonly engine = inject(PdfEngine);
  private readonly events = inject(PdfEvents);
  private readonly links = inject(PdfLinks);
  private readonly memory = inject(PdfViewMemory);
  private readonly readings = inject(Readings);
  private readonly text = inject(PdfText);
  private readonly settings = inject(Settings);
  private readonly lifetime = injectLifetime();
  private readonly scroller = viewChild.required<ElementRef<HTMLDivElement>>('scroller');
  private readonly content = viewChild.required<ElementRef<HTMLDivElement>>('content');

  protected readonly nearPages = computed(
    () => {
      const near = new Set(this.pages.visiblePages().flatMap((page) => [page - 1, page, page + 1]));
      const { subset } = this.pages.arrangement();
      return [...near].filter(
        (page) => page >= 1 && page <= this.document.pageCount() && subset?.has(page) !== false,
      );
    },
    { equal: sameItems },
  );

  constructor() {
    obeyFillPermission();
    warnAtCertifiedFields();
    repaintForDarkPages();
    const zone = inject(NgZone);
    const destroyRef = inject(DestroyRef);
    const show = () =>
      zone.runOutsideAngular(() => {
        const open = this.documentState.current();
        if (open) this.show(open);
      });
    afterNextRender(() => {
      keepFocusIn(this.scroller().nativeElement, this.lifetime);
      show();
      this.events.on('loaded').pipe(takeUntilDestroyed(destroyRef)).subscribe(show);
    });
    effect(() => {
      this.pages.layout();
      this.memory.isRecalling();
      this.pages.sync();
    });
    effect(() => {
      const viewer = this.engine.viewer();
      const changed = this.contents.changedLayers();
      if (!viewer || !changed) return;
      zone.runOutsideAngular(() => (viewer.optionalContentConfigPromise = Promise.resolve(changed.config)));
    });
    effect(() => {
      // Read here, so that a switch of language runs this again even with no page to translate yet.
      this.translator.text('pageLandmark', { page: 1 });
      if (this.engine.viewer()) translatePageTexts(this.content().nativeElement, this.translator);
    });
  }

  private show(open: OpenDocument): void {
    const ended = new AbortController();
    const { signal } = ended;
    for (const owner of [open.signal, this.lifetime])
      owner.addEventListener('abort', () => ended.abort(), { signal });

    const content = this.content().nativeElement;
    const texts = watchPageTexts(content, this.translator);
    const painting = new AbortController();
    void giveHeadStart(
      open.pdfjs,
      open.proxy,
      untracked(this.pages.page),
      AbortSignal.any([signal, painting.signal]),
    );
    const stage = new Stage({
      ...open,
      signal,
      content,
      scroller: this.scroller().nativeElement,
      extensions: this.engine.extensions.items(),
      maxCanvasPixels: this.settings.get('maxCanvasPixels'),
      enforcePermissions: this.settings.get('enforcePermissions'),
      links: {
        followDestination: (destination) => this.links.follow(destination),
        allowsUrl: (url) => this.links.allowsUrl(url),
        runAction: (name) => this.links.runAction(name),
        layersChanged: (config) => this.contents.changedLayers.set({ config }),
      },
      allowsCopy: () => this.document.allows('copy'),
      pageText: async (page) => this.readings.copyOf(await this.readings.of(page)),
      saveAttachment: (bytes, name) => this.saveAttachment(bytes, name),
      layout: () => (this.memory.isRecalling() ? null : this.pages.layout()),
      viewChanged: (view) => this.pages.viewChanged(view),
    });
    const { viewer } = stage;
    viewer.eventBus.on('pagesinit', () => open.pageLabels && viewer.setPageLabels([...open.pageLabels]), {
      signal,
    });
    viewer.eventBus.on('pagerender', () => painting.abort(), { signal, once: true });
    viewer.eventBus.on('pagerendered', (event: PageRendered) => this.rendered(event), { signal });
    // Measuring every page of a remote file would download most of it.
    const measureAll = () => void open.file.whole.then(() => stage.measureAll());
    viewer.eventBus.on('textlayerrendered', measureAll, { signal, once: true });
    keepPhotographs(viewer, () => this.pages.colors() === 'dark', signal);
    listenForGestures(stage, this.pages, signal);
    stage.scroller.element.addEventListener('copy', (event) => this.guardCopy(event), {
      capture: true,
      signal,
    });
    copyAsShown(stage.scroller.element, this.text, signal);
    const report = (error: PdfError) => this.documentState.report(error);
    if (this.readings.source) showSuppliedWords(open.pdfjs, viewer, this.readings, { signal, report });

    this.pages.attach(stage);
    this.engine.shown.set(viewer);
    onAbort(signal, () => {
      texts.disconnect();
      if (this.engine.viewer() !== viewer) return;
      this.pages.attach(null);
      this.engine.shown.set(null);
    });
  }

  private rendered({ pageNumber: page, cssTransform, isDetailView, error }: PageRendered): void {
    if (cssTransform || isDetailView) return;
    if (!error) return this.events.emit({ type: 'pageRendered', page, scale: this.pages.scale() });
    const message = `Page ${page} could not be painted (${messageOf(error)}). The other pages are not affected.`;
    this.documentState.report(new PdfError('damaged', message, error));
  }

  private saveAttachment(bytes: Uint8Array<ArrayBuffer>, name: string): void {
    const content = new Blob([bytes], { type: 'application/octet-stream' });
    try {
      this.downloads.offer('attachment', content, baseName(name) ?? 'attachment');
    } catch (error) {
      this.documentState.report(asPdfError(error));
    }
  }

  private guardCopy(event: ClipboardEvent): void {
    if (this.document.allows('copy') || (event.target as Element).matches?.('input, textarea')) return;
    event.preventDefault();
    event.stopPropagation();
  }
}
