import { ChangeDetectionStrategy, Component, effect, inject, input, signal, untracked } from '@angular/core';
import { asPdfError } from '../core/error';
import { DocumentState } from '../document/state';
import { type WatermarkLayout, Watermarks } from '../document/watermarks';
import { sizeOf } from '../engine/page-size';

/** A page's watermark on screen, as a drawing that stays sharp at any zoom. */
@Component({
  selector: 'pdf-watermark',
  template: `
    @if (layout(); as mark) {
      @let width = mark.page.width;
      @let height = mark.page.height;
      <svg [attr.viewBox]="[-width / 2, -height / 2, width, height].join(' ')">
        <g
          [attr.transform]="'rotate(' + mark.angle + ')'"
          [attr.opacity]="mark.opacity"
          [attr.fill]="mark.color"
          [attr.font-size]="mark.fontSize"
        >
          @for (box of mark.pictures; track $index) {
            <image
              crossorigin="anonymous"
              [attr.href]="mark.image?.src"
              [attr.x]="box.x"
              [attr.y]="box.y"
              [attr.width]="box.width"
              [attr.height]="box.height"
            />
          }
          @for (line of mark.lines; track $index) {
            <text [attr.x]="line.x" [attr.y]="line.y">{{ line.text }}</text>
          }
        </g>
      </svg>
    }
  `,
  host: { 'aria-hidden': 'true' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class WatermarkOverlay {
  readonly page = input.required<number>();

  protected readonly layout = signal<WatermarkLayout | null>(null);

  constructor() {
    const state = inject(DocumentState);
    const watermarks = inject(Watermarks);
    effect((cleanUp) => {
      const open = state.current();
      const page = this.page();
      const mark = open && page <= open.proxy.numPages && watermarks.of(page);
      if (!mark) return this.layout.set(null);
      let isWanted = true;
      cleanUp(() => (isWanted = false));
      untracked(() => state.withPage(page, (proxy) => watermarks.layOut(mark, sizeOf(proxy)))).then(
        (layout) => isWanted && this.layout.set(layout),
        (error: unknown) => isWanted && !open.signal.aborted && state.report(asPdfError(error)),
      );
    });
  }
}
