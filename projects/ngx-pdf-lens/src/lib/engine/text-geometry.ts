import { boundsOf, fromPdfPoint, mergeLineRects } from '../core/geometry';
import { clamp, firstIndex } from '../core/numbers';
import type { PageRect, PageSize, TextRange } from '../core/types';
import { GlyphWidths } from './glyph-widths';
import { sizeOf } from './page-size';
import { type PageText, readPageText, type TextItem } from './page-text';
import type { PDFDocumentProxy, Pdfjs } from './pdfjs';
import { spansOf } from './text-spans';

interface PageLayout extends PageText {
  readonly size: PageSize;
  /** Per item, as needed: where each character starts and ends, in fractions of the item. */
  readonly spans: Map<TextItem, ReturnType<typeof spansOf>>;
}

const PAGES_KEPT = 24;

/** Turns text offsets into boxes from the fonts' own widths, so it needs no DOM and no rendered page. */
export class TextGeometry {
  private readonly layouts = new Map<number, Promise<PageLayout>>();
  private readonly widths: GlyphWidths;

  constructor(
    pdfjs: Pdfjs,
    private readonly proxy: PDFDocumentProxy,
  ) {
    this.widths = new GlyphWidths(pdfjs);
  }

  async rectsOf(page: number, { start, end }: TextRange): Promise<PageRect[]> {
    const layout = await this.layoutOf(page);
    const { items, starts } = layout;
    const rects: PageRect[] = [];
    for (let index = Math.max(0, firstIndex(starts, (at) => at > start) - 1); starts[index] < end; index++) {
      const item = items[index];
      const from = Math.max(0, start - starts[index]);
      const to = Math.min(item.str.length, end - starts[index]);
      if (item.str.slice(from, to).trim()) rects.push(this.rectOf(layout, item, from, to));
    }
    return mergeLineRects(rects);
  }

  private rectOf({ size, styles, spans }: PageLayout, item: TextItem, from: number, to: number): PageRect {
    const { vertical, ascent, descent } = styles[item.fontName];
    const all = spans.get(item) ?? spansOf(item, vertical ? undefined : this.widths.of(item.fontName));
    spans.set(item, all);
    const edges = all.slice(from, to).flat();
    const along = [edges.reduce((a, b) => Math.min(a, b)), edges.reduce((a, b) => Math.max(a, b))];

    // In the text's own space, where the font is one unit high.
    const [a, b, c, d, e, f] = item.transform as number[];
    const xs = vertical ? [-0.5, 0.5] : along.map((part) => (part * item.width) / (Math.hypot(a, b) || 1));
    const ys = vertical
      ? along.map((part) => (-part * item.height) / (Math.hypot(c, d) || 1))
      : [-clamp(Math.abs(descent) || 0.2, 0.18, 0.3), clamp(ascent || 0.8, 0.78, 0.95)];
    // pdf.js mirrors the text of a Type 3 font whose matrix points down, though its glyphs are drawn to stand upright.
    const up = a * d < b * c && this.widths.type3Fonts.has(item.fontName) ? -1 : 1;
    const corners = xs.flatMap((x) =>
      ys.map((y) => fromPdfPoint([a * x + c * y * up + e, b * x + d * y * up + f], size)),
    );
    return { page: size.page, ...boundsOf(corners) };
  }

  private layoutOf(page: number): Promise<PageLayout> {
    const layout = this.layouts.get(page) ?? this.read(page);
    this.layouts.delete(page);
    this.layouts.set(page, layout);
    for (const oldest of this.layouts.keys()) if (this.layouts.size > PAGES_KEPT) this.layouts.delete(oldest);
    return layout;
  }

  private async read(number: number): Promise<PageLayout> {
    const page = await this.proxy.getPage(number);
    const text = await readPageText(page);
    await this.widths.learn(page, text.items);
    return { ...text, size: sizeOf(page), spans: new Map() };
  }
}
