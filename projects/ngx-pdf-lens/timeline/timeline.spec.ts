import { signal } from '@angular/core';
import { PdfTimeline } from 'ngx-pdf-lens/timeline';
import { eventually, mount, settle, until } from '../src/test/harness';
import { checkMarks } from './picture';

const box = (page, y, width = 0.4) => ({ page, x: 0.1, y, width, height: 0.03 });
const marks = [
  { type: 'highlight', start: 0, end: 4, rects: [box(1, 0.1, 0.6), box(1, 0.2, 0.2)] },
  { type: 'underline', start: 4, end: 5, until: 6, rects: [box(1, 0.3)] },
  { type: 'arrow', start: 5, end: 6, from: { page: 1, x: 0.9, y: 0.4 }, to: { x: 0.5, y: 0.3 } },
  { type: 'text', start: 6, end: 10, rect: box(1, 0.4), text: '👩‍🔬किمر' },
  { type: 'circle', start: 12, end: 14, rect: box(3, 0.2) },
];

const withTimeline = (attributes, fields = {}) =>
  mount(
    `<audio #audio muted></audio><pdf-viewer src="/fixtures/pages-3.pdf"><pdf-timeline [marks]="marks" ${attributes} /></pdf-viewer>`,
    { marks, ...fields },
    { imports: [PdfTimeline] },
  );

const pictureOf = (view) => [
  ...view
    .all('pdf-timeline-layer path')
    .map((path) => `${path.dataset.type} ${parseFloat(path.getAttribute('stroke-dasharray')).toFixed(2)}`),
  ...view.all('pdf-timeline-layer span:first-child').map((text) => text.textContent),
];

function silence(seconds) {
  const length = 8000 * seconds;
  const words = new Uint32Array([
    0x46464952,
    length + 36,
    0x45564157,
    0x20746d66,
    16,
    0x10001,
    8000,
    8000,
    0x80001,
    0x61746164,
    length,
  ]);
  return URL.createObjectURL(new Blob([words, new Uint8Array(length).fill(128)], { type: 'audio/wav' }));
}

describe('the timeline', () => {
  it('draws each mark over its span, the same whichever way the time came', async () => {
    const time = signal(0);
    const view = await withTimeline('[time]="time()"', { time });
    const done = ['highlight 1.00', 'highlight 1.00'];
    const pictures = [
      [-1, []],
      [1.5, ['highlight 0.50']],
      [3.5, ['highlight 1.00', 'highlight 0.50']],
      [5.4, [...done, 'underline 1.00', 'arrow 0.50']],
      [8.1, [...done, 'arrow 1.00', 'arrow 1.00', 'arrow 1.00', '👩‍🔬कि']],
    ] as const;
    for (const [at, picture] of [...pictures, ...pictures.toReversed()]) {
      time.set(at);
      await eventually(() => pictureOf(view), picture);
    }
  });

  it('follows a media element to the active mark, and runs no frames while that is paused', async () => {
    const view = await withTimeline('[media]="audio" follow');
    const audio = view.one<HTMLAudioElement>('audio');
    Object.assign(audio, { src: silence(600), muted: true, currentTime: 13 });
    await eventually(() => [view.viewer.pages.page(), pictureOf(view).at(-1)], [3, 'circle 0.50']);
    await audio.play();
    await eventually(() => pictureOf(view).at(-1), 'circle 1.00');
    audio.pause();
    audio.currentTime = 1.5;
    await eventually(() => [view.viewer.pages.page(), pictureOf(view)], [1, ['highlight 0.50']]);
    const reads = spyOnProperty(HTMLMediaElement.prototype, 'currentTime').and.callThrough();
    await until(async () => {
      reads.calls.reset();
      await settle(10);
      return !audio.seeking && !reads.calls.count();
    });
  });

  it('names the mark that is wrong', () => {
    expect(() => checkMarks([marks[0], { ...marks[0], end: -1 }] as never)).toThrowError(
      /marks\[1\] needs a start and an end/,
    );
    expect(() => checkMarks([{ ...marks[0], type: 'circle' }] as never)).toThrowError(
      /marks\[0\] needs rect/,
    );
  });
});
