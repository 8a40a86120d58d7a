import type { TextItem } from './page-text';
import type { Pdfjs, PDFPageProxy } from './pdfjs';

/** Only a glyph of a Type 3 font has an `operatorListId`. */
type Glyph =
  number | null | { readonly unicode: string; readonly width: number; readonly operatorListId?: unknown };

/**
 * The width of each character in a document's fonts, in ems. pdf.js gives text only in whole runs; the widths of
 * single glyphs are in a page's drawing commands.
 */
export class GlyphWidths {
  private readonly fonts = new Map<string, Map<string, number>>();
  readonly type3Fonts = new Set<string>();

  constructor(private readonly pdfjs: Pdfjs) {}

  of(font: string): ReadonlyMap<string, number> | undefined {
    return this.fonts.get(font);
  }

  /** Reads a page's commands, unless earlier pages have shown all its characters already. */
  async learn(page: PDFPageProxy, items: readonly TextItem[]): Promise<void> {
    const isKnown = ({ str, fontName }: TextItem) =>
      [...str].every((char) => char === ' ' || this.of(fontName)?.has(char));
    if (items.every(isKnown)) return;
    const { OPS, AnnotationMode } = this.pdfjs.core;
    // Without them, marks are placed by even widths.
    const commands = await page.getOperatorList({ annotationMode: AnnotationMode.DISABLE }).catch(() => null);
    const saved: string[] = [];
    let font = '';
    commands?.fnArray.forEach((command, index) => {
      const args: unknown[] = commands.argsArray[index];
      if (command === OPS.setFont) font = args[0] as string;
      else if (command === OPS.save || command === OPS.paintFormXObjectBegin) saved.push(font);
      else if (command === OPS.restore || command === OPS.paintFormXObjectEnd) font = saved.pop() ?? font;
      else if (command === OPS.showText) this.add(font, args[0] as Glyph[]);
    });
    page.cleanup();
  }

  private add(font: string, glyphs: readonly Glyph[]): void {
    const widths = this.fonts.get(font) ?? new Map<string, number>();
    this.fonts.set(font, widths);
    for (const glyph of glyphs) {
      if (!glyph || typeof glyph === 'number') continue;
      if (glyph.operatorListId != null) this.type3Fonts.add(font);
      const chars = [...glyph.unicode];
      // A ligature's share is only a guess, which the letter's own glyph corrects.
      for (const char of chars)
        if (chars.length === 1 || !widths.has(char)) widths.set(char, glyph.width / chars.length / 1000);
    }
  }
}
