import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  inject,
  input,
  signal,
  untracked,
  ViewEncapsulation,
} from '@angular/core';
import { type PageSize, PdfDocument } from 'ngx-pdf-lens';
import { pictureAt, rectsOf } from './picture';
import type { PdfTimelineMark } from './types';

/** One page's marks at one time. */
@Component({
  selector: 'pdf-timeline-layer',
  template: `
    @if (picture(); as shown) {
      <svg
        aria-hidden="true"
        [attr.viewBox]="'0 0 ' + shown.size.width + ' ' + shown.size.height"
        preserveAspectRatio="none"
      >
        @for (stroke of shown.strokes; track $index) {
          <path
            pathLength="1"
            [attr.d]="stroke.path"
            [attr.data-type]="stroke.mark.type"
            [attr.stroke-width]="stroke.width"
            [attr.stroke-dasharray]="stroke.drawn + ' 2'"
            [style.color]="stroke.mark.color"
          />
        }
      </svg>
      @for (writing of shown.writings; track $index) {
        @let mark = writing.mark;
        <!-- The rest is there unseen, so that lines and joined letters keep their shape as the text grows. -->
        <div
          dir="auto"
          [style.left.%]="mark.rect.x * 100"
          [style.top.%]="mark.rect.y * 100"
          [style.width.%]="mark.rect.width * 100"
          [style.font-size.cqw]="(100 * (mark.fontSize ?? 16)) / shown.size.width"
          [style.color]="mark.color"
        >
          <span [textContent]="writing.written"></span
          ><span class="pdf-unwritten" [textContent]="writing.rest"></span>
        </div>
      }
    }
  `,
  styleUrl: './layer.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TimelineLayer {
  readonly page = input.required<number>();
  readonly marks = input.required<readonly PdfTimelineMark[]>();
  readonly time = input.required<number>();

  private readonly size = signal<PageSize | null>(null);
  private readonly own = computed(() =>
    this.marks().filter((mark) => rectsOf(mark).some(({ page }) => page === this.page())),
  );
  protected readonly picture = computed(() => {
    const size = this.size();
    return size && this.own().length ? { size, ...pictureAt(this.own(), this.time(), size) } : null;
  });

  constructor() {
    const document = inject(PdfDocument);
    effect(() => {
      const page = this.page();
      if (document.metadata())
        untracked(() => document.pageSize(page)).then(this.size.set, () => this.size.set(null));
    });
  }
}
