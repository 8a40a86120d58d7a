export { PdfTimeline } from './timeline';
export type { PdfTimelineMark, PdfTimelineShape } from './types';
