import { dictOf, type PdfDict, streamOf } from '../seam/internals';
import type { Update } from './update';

/** The graphics state is saved this often before a page's content, which may leave some of its own saves open. */
const SAVED_STATES = 8;

/** Adds commands after a page's own, in the state in which the page starts. */
export function drawOver(update: Update, page: PdfDict, commands: string): void {
  const contents = page.getRaw('Contents');
  const parts = update.fetch(contents);
  const stream = (content: string) => update.put(streamOf(content, dictOf({}, update.xref)));
  page.set('Contents', [
    stream('q\n'.repeat(SAVED_STATES)),
    ...(Array.isArray(parts) ? parts : parts ? [contents] : []),
    stream(`\n${'Q\n'.repeat(SAVED_STATES)}${commands}`),
  ]);
}
