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
  ViewContainerRef,
  ViewEncapsulation,
} from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { PdfEvents } from '../core/events';
import { injectLifetime } from '../core/lifetime';
import { sameItems } from '../core/numbers';
import { PLAYER } from '../document/backend';
import { PdfContents } from '../document/contents';
import { PdfDocument } from '../document/document';
import { DocumentState } from '../document/state';
import { PdfEngine } from '../engine/engine';
import { PdfTranslator } from '../i18n/translator';
import { keepFocusIn } from './keep-focus';
import { Overlays } from './overlay';
import { PageLayer } from './page-layer';
import { translatePageTexts } from './page-texts';
import { PdfPages } from './pages';
import type { Painter } from './painter';
import { painterCode } from './painter-code';
import { PdfViewMemory } from './view-memory';
import { obeyFillPermission, repaintForDarkPages, warnAtCertifiedFields } from './viewer-effects';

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
    <ng-container #place />
    <!-- Tracked as text, since Angular warns when a jump replaces all items that are tracked as they are. -->
    @for (page of nearPages(); track page.toString()) {
      <pdf-page-layer hidden [page]="page" />
    }
    @for (overlay of overlays(); track overlay) {
      <ng-container [ngTemplateOutlet]="overlay" />
    }
  `,
  styleUrl: './page-area.css',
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
  private readonly engine = inject(PdfEngine);
  private readonly events = inject(PdfEvents);
  private readonly memory = inject(PdfViewMemory);
  private readonly isPlayed = !!inject(PLAYER, { optional: true });
  private readonly lifetime = injectLifetime();
  private readonly scroller = viewChild.required<ElementRef<HTMLDivElement>>('scroller');
  private readonly content = viewChild.required<ElementRef<HTMLDivElement>>('content');
  private readonly place = viewChild.required('place', { read: ViewContainerRef });
  private painter?: Painter;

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
    const show = () => zone.runOutsideAngular(() => this.show());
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

  private show(): void {
    const open = untracked(this.documentState.current);
    const code = untracked(painterCode.value);
    if (!open || !code || this.isPlayed) return;
    this.painter ??= this.place().createComponent(code.Painter).instance;
    this.painter.show(open, this.scroller().nativeElement, this.content().nativeElement);
  }
}
