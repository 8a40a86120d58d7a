import { NgTemplateOutlet } from '@angular/common';
import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  type ElementRef,
  inject,
  input,
  viewChild,
} from '@angular/core';
import { keepInPage } from '../engine/seam/page-elements';
import { Overlays } from './overlay';
import { PdfPages } from './pages';

/** Renders the overlays of one page, inside pdf.js's element for that page. */
@Component({
  selector: 'pdf-page-layer',
  imports: [NgTemplateOutlet],
  template: `
    <div #layer class="pdf-page-layer">
      @for (overlay of overlays(); track overlay) {
        <div class="pdf-overlay" [class.pdf-tint]="overlay.tint()" [attr.data-rotation]="pages.rotation()">
          <ng-container
            *ngTemplateOutlet="
              overlay.template;
              context: { $implicit: page(), scale: pages.scale(), rotation: pages.rotation() }
            "
          />
        </div>
      }
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PageLayer {
  readonly page = input.required<number>();

  protected readonly pages = inject(PdfPages);
  protected readonly overlays = inject(Overlays).items;
  private readonly layer = viewChild.required<ElementRef<HTMLElement>>('layer');

  constructor() {
    let attached: HTMLElement | undefined;
    afterRenderEffect(() => {
      const host = this.pages.elementOf(this.page());
      if (!host || attached?.parentElement === host) return;
      attached = this.layer().nativeElement;
      keepInPage(host, attached);
    });
    inject(DestroyRef).onDestroy(() => attached?.parentElement?.removeChild(attached));
  }
}
