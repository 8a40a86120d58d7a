import { PdfError, type ɵPageProxy, ɵreadPageText } from 'ngx-pdf-lens';
import type { PagePlan } from './plan';

const plain = (text: string) => text.normalize('NFKC').replace(/\s+/g, ' ').trim().toLowerCase();
const countOf = (part: string, text: string) => text.split(part).length - 1;

export const leftoverError = (pages: readonly number[]) =>
  new PdfError(
    'redaction-failed',
    `Text would remain under a mark on page ${pages.join(', ')}, so nothing was changed. Mark a larger area there, or the whole page.`,
  );

/** By pdf.js, which has removed nothing: whether each marked text is on a page as many times less as it was marked. */
export async function hasLostItsTexts(
  { targets }: PagePlan,
  before: ɵPageProxy,
  after: ɵPageProxy,
): Promise<boolean> {
  const [old, now] = (await Promise.all([before, after].map(ɵreadPageText))).map(({ text }) => plain(text));
  const labels = new Set(targets.flatMap(({ label }) => (label ? plain(label) : [])));
  const rest = [...labels].reduce((text, label) => text.replaceAll(label, '\0'), now);
  const marked = Map.groupBy(targets, ({ text = '' }) => plain(text));
  return [...marked].every(
    ([text, { length }]) => !text || countOf(text, rest) <= Math.max(0, countOf(text, old) - length),
  );
}
