import type { PDFPageProxy } from './pdfjs';

type TextContent = Awaited<ReturnType<PDFPageProxy['getTextContent']>>;

export type TextItem = Extract<TextContent['items'][number], { str: string }>;

/** A page's text, and the offset at which each of its items starts. */
export interface PageText {
  readonly text: string;
  readonly items: readonly TextItem[];
  readonly starts: readonly number[];
  readonly styles: TextContent['styles'];
}

/** Reads the same characters as the text layer shows, with `\n` at each line end. */
export async function readPageText(page: PDFPageProxy): Promise<PageText> {
  const content = await page.getTextContent({ includeMarkedContent: true, disableNormalization: true });
  const items = content.items.filter((item) => 'str' in item);
  const starts: number[] = [];
  let length = 0;
  const parts = items.map((item) => {
    const part = item.hasEOL || page.isPureXfa ? `${item.str}\n` : item.str;
    starts.push(length);
    length += part.length;
    return part;
  });
  return { text: parts.join(''), items, starts, styles: content.styles };
}
