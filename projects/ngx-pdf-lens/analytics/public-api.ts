export { pushToDataLayer, sendToGtag } from './adapters';
export { PdfAnalytics } from './analytics';
export type { PdfAnalyticsEvent, PdfReadingSummary } from './types';
