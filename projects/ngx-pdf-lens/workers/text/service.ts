// A worker that only reads text, from a copy of the file.
import type { PageReading } from '../../src/lib/engine/reading';
import type { TextWorkerRequest } from '../../src/lib/engine/worker-messages';
import { handler, LocalPdfManager, type Manager, setVerbosityLevel } from '../seam/internals';
import { lookUpGlyphsByCode } from '../seam/text-speed';
import { readPage } from './read-page';

const ERRORS_ONLY = 0;
/** Enough to hide the wait for unpacking. More only keep their items alive for longer. */
const PAGES_AT_ONCE = 3;

/** As the viewer's document has them, since the widths of fonts decide where the text gets its spaces. */
const EVALUATOR_OPTIONS = {
  maxImageSize: -1,
  ignoreErrors: true,
  useSystemFonts: true,
  useWasm: true,
  useWorkerFetch: true,
  cMapPacked: true,
};

let manager: Manager;

async function readPages(pages: readonly number[]): Promise<PageReading[]> {
  const readings: PageReading[] = [];
  const queue = pages.entries();
  const readOn = async () => {
    for (const [index, page] of queue) readings[index] = await readPage(manager, handler, page);
  };
  await Promise.all(Array.from({ length: PAGES_AT_ONCE }, readOn));
  return readings;
}

export async function answer(request: TextWorkerRequest): Promise<PageReading[]> {
  if ('readText' in request) return readPages(request.readText);
  const { data: source, password, ...locations } = request.openText;
  const evaluatorOptions = { ...EVALUATOR_OPTIONS, ...locations };
  setVerbosityLevel(ERRORS_ONLY);
  lookUpGlyphsByCode();
  manager = new LocalPdfManager({ docId: 'text', source, password, handler, evaluatorOptions });
  // The second way rebuilds a damaged cross-reference table.
  await manager.initDocument(false).catch(() => manager.initDocument(true));
  return [];
}
