// Reads pages' text straight from pdf.js's parser. Its public API would clone each text item on the way, which takes
// as long again, and only strings are wanted here.
import * as worker from 'pdfjs-dist/build/pdf.worker.mjs';
import type { TextWorkerReply, TextWorkerRequest } from '../../src/lib/engine/worker-messages';
import { handler, LocalPdfManager, type Manager, task } from './internals';

interface Chunk {
  readonly items: readonly { readonly str: string; readonly hasEOL: boolean }[];
}

interface TextPage {
  extractTextContent(request: object): Promise<void>;
}

const { setVerbosityLevel } = worker as { setVerbosityLevel: (level: number) => void };
const ERRORS_ONLY = 0;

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

async function textOf(number: number): Promise<string> {
  const parts: string[] = [];
  const enqueue = ({ items }: Chunk) => {
    for (const { str, hasEOL } of items) parts.push(hasEOL ? `${str}\n` : str);
  };
  try {
    const page = (await manager.getPage(number - 1)) as unknown as TextPage;
    const sink = { desiredSize: Infinity, enqueue };
    await page.extractTextContent({ handler, task, sink, disableNormalization: true });
    return parts.join('');
  } catch {
    return '';
  }
}

async function answer(request: TextWorkerRequest): Promise<string[]> {
  if ('readText' in request) return Promise.all(request.readText.map(textOf));
  const { data: source, password, ...locations } = request.openText;
  const evaluatorOptions = { ...EVALUATOR_OPTIONS, ...locations };
  setVerbosityLevel(ERRORS_ONLY);
  manager = new LocalPdfManager({ docId: 'text', source, password, handler, evaluatorOptions });
  // The second way rebuilds a damaged cross-reference table.
  await manager.initDocument(false).catch(() => manager.initDocument(true));
  return [];
}

/** Lets this worker's script, which the browser has cached and compiled by then, serve as a text worker too. */
export function serveText(): void {
  let turn = Promise.resolve();
  addEventListener('message', ({ data }: MessageEvent<TextWorkerRequest>) => {
    if (!('openText' in data || 'readText' in data)) return;
    turn = turn
      .then(() => answer(data))
      .then(
        (texts) => postMessage({ texts } satisfies TextWorkerReply),
        (error: unknown) => postMessage({ failure: String(error) } satisfies TextWorkerReply),
      );
  });
}
