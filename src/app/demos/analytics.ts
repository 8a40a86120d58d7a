import {
  ChangeDetectionStrategy,
  Component,
  computed,
  signal,
  viewChild,
} from '@angular/core';
import { PdfViewer } from 'ngx-pdf-lens';
import { PdfAnalytics } from 'ngx-pdf-lens/analytics';

/**
 * Typed events and live totals tell how a document is read. The
 * bars are seconds per page, and stand still when you are away.
 * Nothing is sent anywhere.
 */
@Component({
  selector: 'app-analytics',
  imports: [PdfViewer, PdfAnalytics],
  template: `
    <div class="controls">
      <ol aria-label="Seconds per page">
        @for (bar of bars(); track bar.page) {
          <li>
            <small>{{ bar.seconds }} s</small>
            <i [style.height.px]="40 * bar.share"></i>
            {{ bar.page }}
          </li>
        }
      </ol>
      <output aria-live="off">Last event: {{ last() }}</output>
    </div>
    <pdf-viewer src="sample.pdf">
      <pdf-analytics idleAfter="15000" (activity)="last.set($event.type)" />
    </pdf-viewer>
  `,
  styles: `
    ol {
      display: flex;
      align-items: end;
      gap: 4px;
      height: 84px;
      margin: 0 12px 0 0;
      padding: 0;
      overflow-x: auto;
    }
    li {
      display: grid;
      min-width: 34px;
      text-align: center;
    }
    i {
      min-height: 2px;
      border-radius: 3px 3px 0 0;
      background: var(--accent);
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class AnalyticsDemo {
  private readonly analytics = viewChild(PdfAnalytics);
  readonly last = signal('');

  readonly bars = computed(() => {
    const { pageCount = 0, timePerPage = {} } =
      this.analytics()?.summary() ?? {};
    const longest = Math.max(5000, ...Object.values(timePerPage));
    return Array.from({ length: pageCount }, (_, index) => {
      const time = timePerPage[index + 1] ?? 0;
      return {
        page: index + 1,
        seconds: Math.floor(time / 1000),
        share: time / longest,
      };
    });
  });
}
