import { ChangeDetectionStrategy, Component, inject, untracked, ViewEncapsulation } from '@angular/core';
import { baseName } from '../bytes/file-name';
import { onAbort } from '../core/async';
import { asPdfError, messageOf, PdfError } from '../core/error';
import { injectLifetime } from '../core/lifetime';
import { Settings } from '../core/options';
import { PdfContents } from '../document/contents';
import { Downloads } from '../document/downloads';
import type { OpenDocument } from '../document/load';
import { DocumentState } from '../document/state';
import { Readings } from '../document/text/readings';
import { PdfEngine } from '../engine/engine';
import { giveHeadStart } from '../engine/seam/head-start';
import { keepPhotographs } from '../engine/seam/photographs';
import { PdfTranslator } from '../i18n/translator';
import { startWorkersAfterFirstPage } from './after-first-page';
import { listenForGestures } from './gestures/gestures';
import { PdfLinks } from './links';
import { watchPageTexts } from './page-texts';
import { PdfPages } from './pages';
import { Stage } from './stage';
import { Copying } from './text/copying';
import { showSuppliedWords } from './text/supplied-layer';
import { PdfText } from './text/text';
import { PdfViewMemory } from './view-memory';

interface PageRendered {
  readonly pageNumber: number;
  readonly cssTransform: boolean;
  readonly isDetailView: boolean;
  readonly error: unknown;
}

/** Puts a document's pages in the page area. It loads beside pdf.js, and is a component to bring the pages' styles. */
@Component({
  selector: 'pdf-painter',
  template: '',
  host: { hidden: '' },
  styleUrls: ['./generated/pdfjs.css', './pages.css', './page-colors.css'],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Painter {
  private readonly documentState = inject(DocumentState);
  private readonly pages = inject(PdfPages);
  private readonly translator = inject(PdfTranslator);
  private readonly contents = inject(PdfContents);
  private readonly downloads = inject(Downloads);
  private readonly engine = inject(PdfEngine);
  private readonly links = inject(PdfLinks);
  private readonly memory = inject(PdfViewMemory);
  private readonly readings = inject(Readings);
  private readonly text = inject(PdfText);
  private readonly settings = inject(Settings);
  private readonly lifetime = injectLifetime();

  show(open: OpenDocument, scroller: HTMLDivElement, content: HTMLDivElement): void {
    const ended = new AbortController();
    const { signal } = ended;
    for (const owner of [open.signal, this.lifetime])
      owner.addEventListener('abort', () => ended.abort(), { signal });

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
      scroller,
      extensions: this.engine.extensions.items(),
      maxCanvasPixels: this.settings.get('maxCanvasPixels'),
      enforcePermissions: this.settings.get('enforcePermissions'),
      links: {
        followDestination: (destination) => this.links.follow(destination),
        allowsUrl: (url) => this.links.allowsUrl(url),
        runAction: (name) => this.links.runAction(name),
        layersChanged: (config) => this.contents.changedLayers.set({ config }),
      },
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
    startWorkersAfterFirstPage(open, viewer, { shown: signal, lifetime: this.lifetime });
    keepPhotographs(viewer, () => this.pages.colors() === 'dark', signal);
    listenForGestures(stage, this.pages, signal);
    const report = (error: PdfError) => this.documentState.report(error);
    new Copying({
      scroller,
      signal,
      text: this.text,
      isAllowed: () => this.documentState.allows('copy'),
      report,
      withdraw: (error) => this.documentState.withdraw(error),
    });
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
    if (!error) return this.documentState.notePainted(page, this.pages.scale());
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
}
