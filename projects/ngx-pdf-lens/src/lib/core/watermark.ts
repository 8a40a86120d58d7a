/** A mark over a page: text, a picture, or a picture above text. */
export interface PdfWatermark {
  /** `\n` starts a new line. */
  readonly text?: string;
  /** A picture's URL. One on another origin needs CORS. */
  readonly image?: string;
  /** Whether it repeats all over the page. Default `false`: once, in the middle. */
  readonly tiled?: boolean;
  /** Its width, as a share of the page's shorter side. Default 0.7, and 0.3 when tiled. */
  readonly size?: number;
  /** Degrees clockwise. Default -35 for text alone, else 0. */
  readonly angle?: number;
  /** From 0 to 1. Default 0.25. */
  readonly opacity?: number;
  /** The text's colour. Default grey. */
  readonly color?: string;
}

/** One watermark for all pages, or a function of the page's number. A string is its text. */
export type PdfWatermarks =
  string | PdfWatermark | ((page: number) => string | PdfWatermark | null | undefined);
