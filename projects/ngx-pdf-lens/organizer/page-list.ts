import { CdkFixedSizeVirtualScroll, CdkVirtualForOf, CdkVirtualScrollViewport } from '@angular/cdk/scrolling';
import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  inject,
  signal,
  viewChild,
} from '@angular/core';
import { PdfDocument, PdfPages, PdfThumbnail, PdfTranslator, ɵwatchSizes } from 'ngx-pdf-lens';
import { Commands } from './commands';
import { followDrag, heightIn } from './drag';
import { injectTexts } from './messages';

const ROW_HEIGHT = 184;
const STEPS = new Map([
  ['ArrowUp', -1],
  ['ArrowDown', 1],
  ['PageUp', -5],
  ['PageDown', 5],
  ['Home', -Infinity],
  ['End', Infinity],
]);

let listCount = 0;

const hasFiles = ({ dataTransfer }: DragEvent) => !!dataTransfer?.types.includes('Files');

/** The thumbnails as a listbox whose rows can be selected and moved. Only those near the view are in the DOM. */
@Component({
  selector: 'pdf-organizer-list',
  imports: [CdkVirtualScrollViewport, CdkFixedSizeVirtualScroll, CdkVirtualForOf, PdfThumbnail],
  templateUrl: './page-list.html',
  host: { '[class.pdf-dragging]': 'isDragging()' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PageList {
  protected readonly commands = inject(Commands);
  protected readonly document = inject(PdfDocument);
  protected readonly pages = inject(PdfPages);
  protected readonly core = inject(PdfTranslator).text;
  protected readonly t = injectTexts();
  protected readonly id = `pdf-organizer-${++listCount}`;
  protected readonly rowHeight = ROW_HEIGHT;
  protected readonly isDragging = signal(false);
  /** The index of the row before which a drop would land. */
  protected readonly gap = signal<number | null>(null);

  private readonly viewport = viewChild.required(CdkVirtualScrollViewport);
  private readonly rendered = signal({ start: 0, end: 0 });
  private readonly index = computed(() => this.pages.availablePages().indexOf(this.pages.page()));
  private drag?: AbortController;
  private wasDragged = false;

  protected readonly activeId = computed(() => {
    const index = this.index();
    const { start, end } = this.rendered();
    return index >= start && index < end ? `${this.id}-${index}` : null;
  });

  constructor() {
    inject(DestroyRef).onDestroy(() => this.drag?.abort());
    afterRenderEffect((cleanUp) => {
      const viewport = this.viewport();
      const ranges = viewport.renderedRangeStream.subscribe((range) => this.rendered.set(range));
      const stopWatching = ɵwatchSizes([this.element], () => viewport.checkViewportSize());
      cleanUp(() => {
        ranges.unsubscribe();
        stopWatching();
      });
    });
    afterRenderEffect((cleanUp) => {
      const index = this.index();
      // The viewport takes its full height only after this render.
      const frame = requestAnimationFrame(() => this.isDragging() || this.bringIntoView(index));
      cleanUp(() => cancelAnimationFrame(frame));
    });
  }

  protected clicked(event: MouseEvent, page: number): void {
    if (this.wasDragged) return;
    const toggles =
      event.ctrlKey || event.metaKey || !!(event.target as Element).closest('.pdf-organizer-check');
    if (toggles && page === this.pages.page()) this.commands.toggleCurrent();
    else this.commands.select(page, event.shiftKey ? 'range' : toggles ? 'toggle' : 'only');
  }

  protected pressed(event: PointerEvent, page: number): void {
    this.wasDragged = false;
    // A finger anywhere else scrolls the list.
    const mayDrag = event.pointerType === 'mouse' || (event.target as Element).closest('.pdf-organizer-grip');
    if (event.button || !mayDrag) return;
    this.drag?.abort();
    this.drag = followDrag(this.element, event, {
      started: () => {
        this.wasDragged = true;
        this.isDragging.set(true);
        this.element.focus({ preventScroll: true });
        if (!this.commands.selected().has(page)) this.commands.select(page, 'only');
      },
      moved: (y) => this.gap.set(this.gapAt(y)),
      ended: (isDropped) => {
        if (isDropped) this.commands.dropBefore(this.pageAfter(this.gap() ?? 0));
        this.isDragging.set(false);
        this.gap.set(null);
      },
    });
  }

  protected keyPressed(event: KeyboardEvent): void {
    const action = this.actionFor(event);
    if (!action) return;
    event.preventDefault();
    event.stopPropagation();
    action();
  }

  protected fileOver(event: DragEvent): void {
    if (!hasFiles(event)) return;
    event.preventDefault();
    this.gap.set(this.gapAt(heightIn(this.element, event)));
  }

  protected fileDropped(event: DragEvent): void {
    this.gap.set(null);
    if (!hasFiles(event)) return;
    event.preventDefault();
    this.commands.merge(
      [...(event.dataTransfer?.files ?? [])],
      this.pageAfter(this.gapAt(heightIn(this.element, event))),
    );
  }

  private get element(): HTMLElement {
    return this.viewport().elementRef.nativeElement;
  }

  private actionFor({ key, altKey, shiftKey, ctrlKey, metaKey }: KeyboardEvent): (() => void) | undefined {
    const { commands } = this;
    const step = STEPS.get(key);
    const withControl = ctrlKey || metaKey;
    if (this.isDragging()) return key === 'Escape' ? () => this.drag?.abort() : undefined;
    if (step && altKey) return () => commands.step(step);
    if (step) {
      const shown = this.pages.availablePages();
      const page = shown[Math.max(0, Math.min(this.index() + step, shown.length - 1))];
      return () => commands.select(page, shiftKey ? 'range' : withControl ? 'keep' : 'only');
    }
    if (key === ' ') return () => commands.toggleCurrent();
    if (key === 'Delete' || key === 'Backspace') return () => commands.delete();
    if (key === 'Escape' && commands.hasPicked) return () => commands.select(this.pages.page(), 'only');
    const letter = withControl && key.toLowerCase();
    if (letter === 'a') return () => commands.selectAll();
    if (letter === 'z' || letter === 'y')
      return () => commands.travel(letter === 'y' || shiftKey ? 'redo' : 'undo');
    return undefined;
  }

  private gapAt(height: number): number {
    const y = height + this.element.scrollTop;
    return Math.max(0, Math.min(Math.round(y / ROW_HEIGHT), this.pages.availablePages().length));
  }

  private pageAfter(gap: number): number {
    const shown = this.pages.availablePages();
    return shown[gap] ?? shown[shown.length - 1] + 1;
  }

  private bringIntoView(index: number): void {
    const { element } = this;
    const top = index * ROW_HEIGHT;
    if (index >= 0)
      element.scrollTop = Math.min(top, Math.max(element.scrollTop, top + ROW_HEIGHT - element.clientHeight));
  }
}
