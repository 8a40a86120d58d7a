// Talks to tesseract.js's worker as its own `createWorker` does. That function cannot be ended while it starts,
// throws where nothing can catch it, breaks under Trusted Types, and falls back on a CDN.
import { PdfError, ɵstartWorker, ɵuntilAborted, ɵisOffline, ɵofflineError } from 'ngx-pdf-lens';

interface Box {
  readonly x0: number;
  readonly y0: number;
  readonly x1: number;
  readonly y1: number;
}

export interface Line {
  readonly baseline: Box;
  readonly rowAttributes: { readonly rowHeight: number };
  readonly words: readonly { readonly text: string; readonly confidence: number; readonly bbox: Box }[];
}

interface Reply {
  readonly status: 'resolve' | 'reject' | 'progress';
  readonly data: unknown;
}

interface Recognized {
  readonly blocks: readonly { readonly paragraphs: readonly { readonly lines: readonly Line[] }[] }[] | null;
}

const LSTM_ONLY = 1;
/** Page segmentation that finds columns. */
const AUTOMATIC = '3';

function missing(url: string, languages: readonly string[], cause: unknown): PdfError {
  if (ɵisOffline()) return ɵofflineError(url, cause);
  const remedy =
    `Run "ng add ngx-pdf-lens --ocr=${languages.join()}" and restart the dev server. ` +
    'A content security policy has to allow the file, and WebAssembly.';
  return new PdfError('assets-missing', `OCR could not load ${url}. ${remedy}`, cause);
}

/** A server may unpack it on the way, or answer with the app's start page. */
async function fetchLanguage(url: string, signal: AbortSignal): Promise<Uint8Array> {
  const response = await fetch(url, { signal });
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  if (response.headers.get('Content-Type')?.includes('html')) throw new Error('The answer is a web page');
  return new Uint8Array(await response.arrayBuffer());
}

export class Tesseract {
  private constructor(
    private readonly worker: Worker,
    private readonly signal: AbortSignal,
  ) {}

  /** It ends when the signal aborts. */
  static async start(assets: string, languages: readonly string[], signal: AbortSignal): Promise<Tesseract> {
    const folder = new URL('../ocr/', assets).href;
    const needing = <T>(name: string, work: Promise<T>) =>
      work.catch((cause: unknown) => {
        throw signal.aborted ? cause : missing(folder + name, languages, cause);
      });
    const startEngine = async () => {
      const started = new Tesseract(await ɵstartWorker(`${assets}ocr.worker.js`, signal, 'classic'), signal);
      await needing('worker.min.js', started.ask('import', `${folder}worker.min.js`));
      const options = { lstmOnly: true, corePath: folder, logging: false };
      await needing('tesseract-core-*-lstm.wasm.js', started.ask('load', { options }));
      return started;
    };
    const [tesseract, ...langs] = await Promise.all([
      startEngine(),
      ...languages.map(async (code) => {
        const name = `${code}.traineddata.gz`;
        return { code, data: await needing(name, fetchLanguage(folder + name, signal)) };
      }),
    ]);
    const prepare = async () => {
      await tesseract.ask('loadLanguage', { langs, options: { cacheMethod: 'none', langPath: folder } });
      // Its remarks on each page would go to the console.
      const config = { debug_file: '/dev/null' };
      await tesseract.ask('initialize', { langs: languages.join('+'), oem: LSTM_ONLY, config });
    };
    await needing(`${languages.join(', ')}.traineddata.gz`, prepare());
    return tesseract;
  }

  /** The lines of a picture, in reading order. */
  async recognize(image: Uint8Array<ArrayBuffer>, dotsPerInch: number): Promise<Line[]> {
    const options = { tessedit_pageseg_mode: AUTOMATIC, user_defined_dpi: String(dotsPerInch) };
    const output = { text: false, blocks: true };
    const { blocks } = (await this.ask('recognize', { image, options, output }, [
      image.buffer,
    ])) as Recognized;
    return (blocks ?? []).flatMap(({ paragraphs }) => paragraphs.flatMap(({ lines }) => lines));
  }

  /** One request at a time. */
  private ask(action: string, payload: unknown, transfer: Transferable[] = []): Promise<unknown> {
    const answer = new Promise((resolve, reject) => {
      this.worker.onmessage = ({ data: { status, data } }: MessageEvent<Reply>) => {
        if (status === 'resolve') resolve(data);
        else if (status === 'reject') reject(new Error(String(data)));
      };
      this.worker.onerror = (event) => {
        event.preventDefault();
        reject(new Error(event.message));
      };
    });
    this.worker.postMessage({ workerId: 'ocr', jobId: action, action, payload }, transfer);
    return ɵuntilAborted(answer, this.signal);
  }
}
