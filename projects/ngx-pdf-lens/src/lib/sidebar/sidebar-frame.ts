import { ChangeDetectionStrategy, Component, computed, ElementRef, inject, signal } from '@angular/core';
import { consume, isRightToLeft } from '../controls/focus';
import { PdfPanels } from '../controls/panels';
import { Frame } from '../core/frame';
import { clamp } from '../core/numbers';
import { PdfTranslator } from '../i18n/translator';

const MIN_WIDTH = 180;
const DEFAULT_WIDTH = 240;
const KEY_STEP = 20;

/** Gives the sidebar, ours or the app's, its place and a handle to resize it. */
@Component({
  selector: 'pdf-sidebar-frame',
  template: `
    <ng-content />
    @if (panels.isNarrow()) {
      <!-- eslint-disable-next-line @angular-eslint/template/click-events-have-key-events, @angular-eslint/template/interactive-supports-focus -- Escape does the same -->
      <div class="pdf-scrim" (click)="panels.setSidebarOpen(false)"></div>
    } @else {
      <div
        #handle
        class="pdf-resizer"
        role="separator"
        aria-orientation="vertical"
        tabindex="0"
        [attr.aria-label]="t('resizeSidebar')"
        [attr.aria-valuemin]="minWidth"
        [attr.aria-valuemax]="maxWidth()"
        [attr.aria-valuenow]="width() ?? defaultWidth"
        (pointerdown)="$event.preventDefault(); handle.setPointerCapture($event.pointerId)"
        (pointermove)="handle.hasPointerCapture($event.pointerId) ? dragTo($event) : null"
        (keydown)="keyPressed($event)"
      ></div>
    }
  `,
  host: {
    class: 'pdf-sidebar-frame',
    '[hidden]': '!panels.sidebarOpen()',
    '[style.width.px]': 'panels.isNarrow() ? null : width()',
  },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SidebarFrame {
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly chosen = signal<number | null>(null);
  protected readonly panels = inject(PdfPanels);
  protected readonly t = inject(PdfTranslator).text;
  protected readonly minWidth = MIN_WIDTH;
  protected readonly defaultWidth = DEFAULT_WIDTH;
  protected readonly maxWidth = computed(() => Math.max(DEFAULT_WIDTH, Math.round(this.panels.width() / 2)));
  protected readonly width = computed(() => {
    const chosen = this.chosen();
    return chosen === null ? null : clamp(Math.round(chosen), MIN_WIDTH, this.maxWidth());
  });

  protected dragTo({ clientX, clientY }: PointerEvent): void {
    const frame = new Frame(this.element);
    const [x] = frame.fromClient(clientX, clientY);
    this.chosen.set(isRightToLeft(this.element) ? frame.box.width - x : x);
  }

  protected keyPressed(event: KeyboardEvent): void {
    const now = this.width() ?? this.element.offsetWidth;
    const step = isRightToLeft(this.element) ? -KEY_STEP : KEY_STEP;
    const widths: Record<string, number> = {
      ArrowRight: now + step,
      ArrowLeft: now - step,
      Home: MIN_WIDTH,
      End: this.maxWidth(),
    };
    if (!(event.key in widths)) return;
    consume(event);
    this.chosen.set(widths[event.key]);
  }
}
