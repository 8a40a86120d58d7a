// Both halves of pdf.js run here, so only strings reach the main thread.
import 'pdfjs-dist/legacy/build/pdf.worker.mjs';
import { getDocument, type PDFDocumentProxy, VerbosityLevel } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { readPageText } from '../src/lib/engine/page-text';
import type { TextWorkerReply, TextWorkerRequest } from '../src/lib/engine/worker-messages';

let proxy: PDFDocumentProxy;

async function textOf(number: number): Promise<string> {
  try {
    return (await readPageText(await proxy.getPage(number))).text;
  } catch {
    return '';
  }
}

async function answer(request: TextWorkerRequest): Promise<string[]> {
  if ('pages' in request) return Promise.all(request.pages.map(textOf));
  // Fonts are treated as in the viewer, since their widths decide where the text gets its spaces.
  proxy = await getDocument({ ...request.open, useWorkerFetch: true, verbosity: VerbosityLevel.ERRORS })
    .promise;
  return [];
}

addEventListener('message', ({ data }: MessageEvent<TextWorkerRequest>) => {
  answer(data).then(
    (texts) => postMessage({ texts } satisfies TextWorkerReply),
    (error: unknown) => postMessage({ failure: String(error) } satisfies TextWorkerReply),
  );
});
