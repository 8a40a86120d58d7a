import {
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  inject,
  signal,
} from '@angular/core';
import { PdfViewer } from 'ngx-pdf-lens';
import { PdfTimeline, type PdfTimelineMark } from 'ngx-pdf-lens/timeline';

/** A silent WAV file stands in for the lecture. */
function silence(seconds: number) {
  const size = 8000 * seconds;
  const format = Uint32Array.of(16, 0x10001, 8000, 8000, 0x80001);
  const [whole, data] = [Uint32Array.of(size + 36), Uint32Array.of(size)];
  const samples = new Uint8Array(size).fill(128);
  const parts = ['RIFF', whole, 'WAVEfmt ', format, 'data', data, samples];
  return URL.createObjectURL(new Blob(parts, { type: 'audio/wav' }));
}

/**
 * Marks are drawn in step with a recording, which is silent
 * here. Play it, or drag its slider either way.
 */
@Component({
  selector: 'app-timeline',
  imports: [PdfViewer, PdfTimeline],
  template: `
    <div class="controls"><audio #talk controls [src]="recording"></audio></div>
    <pdf-viewer #viewer src="sample.pdf" (loaded)="script(viewer)">
      <pdf-timeline [marks]="marks()" [media]="talk" follow />
    </pdf-viewer>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class TimelineDemo {
  readonly recording = silence(16);
  readonly marks = signal<PdfTimelineMark[]>([]);

  constructor() {
    inject(DestroyRef).onDestroy(() => URL.revokeObjectURL(this.recording));
  }

  async script({ find }: PdfViewer) {
    const rectsOf = async (text: string, pages: number[]) => {
      const [match] = (await find.locate(text, { pages })).matches;
      return match ? find.rectsOf(match) : [];
    };
    const claim = await rectsOf(
      'bends light by just the right amount at every point',
      [1],
    );
    const [focus] = await rectsOf('focal point', [1]);
    const later = await rectsOf('Why light bends', [3]);
    if (!focus) return;
    const { x, y } = focus;
    const note = { page: 1, x: 0.58, y: y - 0.075, width: 0.3, height: 0.03 };
    this.marks.set([
      { type: 'highlight', start: 0.5, end: 3, rects: claim },
      { type: 'circle', start: 3.5, end: 5, rect: focus },
      {
        type: 'text',
        start: 5.5,
        end: 8,
        rect: note,
        text: 'Focus · 焦点 · بؤرة',
      },
      {
        type: 'arrow',
        start: 8,
        end: 9,
        from: { page: 1, x: x + 0.1, y: y - 0.045 },
        to: { x: x + 0.06, y: y - 0.008 },
      },
      { type: 'underline', start: 12, end: 14, rects: later },
    ]);
  }
}
