import type { PdfAnalyticsEvent } from './types';

type Gtag = (command: 'event', name: string, parameters: Record<string, unknown>) => void;

const snakeCase = (name: string) => name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

/** Analytics tools take flat values only, and their own names such as `page_view` must not be shadowed. */
function flatten({ type, ...values }: PdfAnalyticsEvent) {
  const entries = Object.entries(values).filter(([, value]) => typeof value !== 'object');
  return {
    name: `pdf_${snakeCase(type)}`,
    parameters: Object.fromEntries(entries.map(([key, value]) => [snakeCase(key), value])),
  };
}

/** Pushes an event, such as `{ event: 'pdf_page_view', pdf: { page, dwell_time } }`, to a tag manager's data layer. */
export function pushToDataLayer(
  event: PdfAnalyticsEvent,
  dataLayer = ((globalThis as { dataLayer?: unknown[] }).dataLayer ??= []),
): void {
  const { name, parameters } = flatten(event);
  // A data layer merges what it is given, so the values of the last event have to be cleared first.
  dataLayer.push({ pdf: null }, { event: name, pdf: parameters });
}

/** Calls `gtag('event', 'pdf_page_view', …)` and the like. Without a `gtag`, as under a blocker, it does nothing. */
export function sendToGtag(event: PdfAnalyticsEvent, gtag = (globalThis as { gtag?: Gtag }).gtag): void {
  const { name, parameters } = flatten(event);
  gtag?.('event', name, parameters);
}
