import {
  type PageSize,
  rectFromPdfPoints,
  rectFromPercent,
  rectFromPixels,
  rectToPdfPoints,
  rectToPercent,
  rectToPixels,
} from 'ngx-pdf-lens';
import { seeded } from '../../test/harness';
import { pagesIn } from './page-range';

const rounded = ({ x, y, width, height }) =>
  [x, y, width, height].map((value) => Math.round(value * 1e6) / 1e6 + 0);
const sizeAt = (rotation): PageSize => ({
  page: 2,
  width: 0,
  height: 0,
  box: [100, 200, 500, 1000],
  rotation,
});

describe('geometry', () => {
  it("counts PDF points from the crop box's bottom left, under the page's own rotation", () => {
    const box = { x: 100, y: 200, width: 100, height: 100 };
    expect([0, 90, 180, 270].map((rotation) => rounded(rectFromPdfPoints(box, sizeAt(rotation))))).toEqual([
      [0, 0.875, 0.25, 0.125],
      [0, 0, 0.125, 0.25],
      [0.75, 0, 0.25, 0.125],
      [0.875, 0.75, 0.125, 0.25],
    ]);
  });

  it('counts pixels from any corner', () => {
    const box = { x: 10, y: 20, width: 30, height: 40 };
    expect(rounded(rectFromPixels(1, box, { width: 100, height: 200 }))).toEqual([0.1, 0.1, 0.3, 0.2]);
    expect(rounded(rectFromPixels(1, box, { width: 100, height: 200, origin: 'bottom-right' }))).toEqual([
      0.6, 0.7, 0.3, 0.2,
    ]);
  });

  it('gives back any rectangle from any unit', () => {
    const random = seeded(1);
    for (let round = 0; round < 200; round++) {
      const rect = { page: 2, x: random(), y: random(), width: random(), height: random() };
      const size = sizeAt((round % 4) * 90);
      const space = {
        width: 640,
        height: 480,
        origin: (['top-left', 'top-right', 'bottom-left', 'bottom-right'] as const)[round % 4],
      };
      for (const back of [
        rectFromPdfPoints(rectToPdfPoints(rect, size), size),
        rectFromPixels(2, rectToPixels(rect, space), space),
        rectFromPercent(2, rectToPercent(rect)),
      ]) {
        expect(rounded(back)).toEqual(rounded(rect));
      }
    }
  });
});

describe('a page range', () => {
  it('reads as people type it', () => {
    const cases = {
      '3-5,8': [3, 4, 5, 8],
      ' 3 – 4 ': [3, 4],
      '7-': [7, 8, 9],
      '-2': [1, 2],
      '3; 5': [3, 5],
      '5 3 3,': [3, 5],
      '4-2': [2, 3, 4],
      '８－９９９９９９９９９９': [8, 9],
    };
    for (const [text, pages] of Object.entries(cases))
      expect(pagesIn(text, 9)).withContext(text).toEqual(pages);
    expect(pagesIn(' ', 2)).toEqual([1, 2]);
  });

  it('is refused with its cause', () => {
    expect(() => pagesIn('3-x', 9)).toThrowError(/cannot be read at "3-x"/);
    expect(() => pagesIn('12-', 9)).toThrowError(/none of the pages 1 to 9/);
  });
});
