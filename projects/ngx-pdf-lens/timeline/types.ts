import type { PagePoint, PageRect } from 'ngx-pdf-lens';

/** What is drawn. The boxes of a highlight or an underline are drawn one after the other. */
export type PdfTimelineShape =
  | { readonly type: 'highlight' | 'underline'; readonly rects: readonly PageRect[] }
  | { readonly type: 'circle'; readonly rect: PageRect }
  | { readonly type: 'arrow'; readonly from: PagePoint; readonly to: Omit<PagePoint, 'page'> }
  | {
      readonly type: 'text';
      /** The box that it wraps in. */
      readonly rect: PageRect;
      readonly text: string;
      /** In points. Default 16. */
      readonly fontSize?: number;
    };

/** Something that is drawn on a page from `start` to `end`, in seconds, and then stays. */
export type PdfTimelineMark = PdfTimelineShape & {
  readonly start: number;
  readonly end: number;
  /** When it goes away again. Default: never. */
  readonly until?: number;
  /** Any CSS colour. */
  readonly color?: string;
};
