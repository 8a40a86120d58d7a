import { PdfError, type ɵPageProxy, ɵreadPageText, ɵrunJob, type ɵOpenDocument } from 'ngx-pdf-lens';
import type { PagePlan } from './plan';

type Proxy = ɵOpenDocument['proxy'];

const plain = (text: string) => text.normalize('NFKC').replace(/\s+/g, ' ').trim().toLowerCase();
const countOf = (part: string, text: string) => text.split(part).length - 1;

function hasLost(marked: readonly { text?: string }[], before: string, after: string): boolean {
  return [...Map.groupBy(marked, ({ text = '' }) => plain(text))].every(
    ([text, { length }]) => !text || countOf(text, after) <= Math.max(0, countOf(text, before) - length),
  );
}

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
  return hasLost(targets, old, rest);
}

/** What a page's fields, annotations and comments say. */
export const insertsText = async (file: Proxy, page: number) =>
  (await ɵrunJob(file, 'readInserts', page)).map(({ text }) => plain(text)).join('\n');

/** The same for the marks in fields, annotations and comments. */
export const hasLostItsCuts = async ({ page, cuts }: PagePlan, before: string, after: Proxy) =>
  !cuts.length || hasLost(cuts, before, await insertsText(after, page));
