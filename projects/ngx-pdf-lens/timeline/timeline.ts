import {
  afterRenderEffect,
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  numberAttribute,
  signal,
  untracked,
} from '@angular/core';
import { PdfDocument, PdfPageOverlay, PdfPages } from 'ngx-pdf-lens';
import { TimelineLayer } from './layer';
import { checkMarks, isShowing, rectsOf } from './picture';
import type { PdfTimelineMark } from './types';

const MEDIA_EVENTS = ['play', 'playing', 'pause', 'ended', 'seeking', 'seeked', 'timeupdate', 'emptied'];

/**
 * Draws marks on the pages in step with a recording, or with any other clock.
 *
 * ```html
 * <audio #lecture controls src="lecture.mp3"></audio>
 * <pdf-viewer src="slides.pdf"><pdf-timeline [marks]="marks" [media]="lecture" follow /></pdf-viewer>
 * ```
 */
@Component({
  selector: 'pdf-timeline',
  imports: [PdfPageOverlay, TimelineLayer],
  template: `<ng-template pdfPageOverlay let-page
    ><pdf-timeline-layer [page]="page" [marks]="marks()" [time]="currentTime()"
  /></ng-template>`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PdfTimeline {
  /** What to draw, and when. */
  readonly marks = input([], { transform: checkMarks });
  /** The time in seconds, when there is no `media`. */
  readonly time = input(0, { transform: (value: number | string) => numberAttribute(value, 0) });
  /** The `<audio>` or `<video>` element that gives the time. */
  readonly media = input<HTMLMediaElement | null>();
  /** Whether each mark is brought into view as it becomes the active one. */
  readonly follow = input(false, { transform: booleanAttribute });

  private readonly mediaTime = signal(0);

  /** The time that the pages show. */
  readonly currentTime = computed(() => (this.media() ? this.mediaTime() : this.time()));
  /** Of the marks that show, the one that started last. */
  readonly activeMark = computed(() =>
    this.marks().reduce<PdfTimelineMark | null>(
      (latest, mark) =>
        isShowing(mark, this.currentTime()) && mark.start >= (latest?.start ?? -Infinity) ? mark : latest,
      null,
    ),
  );

  constructor() {
    const document = inject(PdfDocument);
    const pages = inject(PdfPages);
    afterRenderEffect((cleanUp) => {
      const media = this.media();
      if (media) cleanUp(this.watch(media));
    });
    afterRenderEffect(() => {
      const mark = this.follow() && document.status() === 'ready' ? this.activeMark() : null;
      const rect = mark && rectsOf(mark).at(0);
      if (rect) untracked(() => pages.reveal(rect));
    });
  }

  /** `timeupdate` alone is too coarse to draw by, so frames run too, but only while the media plays. */
  private watch(media: HTMLMediaElement): () => void {
    const watching = new AbortController();
    let frame = 0;
    const read = () => {
      cancelAnimationFrame(frame);
      this.mediaTime.set(media.currentTime);
      if (!media.paused && !media.ended) frame = requestAnimationFrame(read);
    };
    for (const type of MEDIA_EVENTS) media.addEventListener(type, read, { signal: watching.signal });
    read();
    return () => {
      watching.abort();
      cancelAnimationFrame(frame);
    };
  }
}
