import { warmUpFile } from '../warm-up-file';
import { handler, LocalPdfManager, task } from './internals';

const DISPLAY_INTENT = 2;
/** V8 optimises a function only after it has run many times. */
const ROUNDS = 8;

const sink = { enqueue: () => undefined, ready: Promise.resolve() };

/** Parses a page of our own, so that a spare worker has compiled pdf.js's main paths before its document comes. */
export async function warmUp(): Promise<void> {
  const source = warmUpFile();
  for (let round = 0; round < ROUNDS; round++) {
    const manager = new LocalPdfManager({ docId: 'warm-up', source, handler, evaluatorOptions: {} });
    await manager.initDocument(false);
    const page = await manager.getPage(0);
    await page.getOperatorList({ handler, task, sink, intent: DISPLAY_INTENT });
    manager.terminate();
  }
}
