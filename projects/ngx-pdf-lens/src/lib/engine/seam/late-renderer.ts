import type { PDFDocumentProxy } from '../pdfjs';

/** What a document asks of pdf.js's `RendererWorker`. */
export interface Renderer {
  sendCommonObj(id: string, type: string, data: unknown): void;
  sendObj(id: string, pageId: unknown, type: string, data: unknown): void;
  cleanup(keepLoadedFonts: boolean): void;
  cleanupPage(pageId: unknown): void;
  /** `null` has the main thread paint. */
  createRenderTask(request: { readonly params: { readonly partialFrames: boolean } }): object | null;
}

export interface MessageHandler {
  on(action: string, handle: (data: unknown) => unknown): void;
  sendWithPromise(action: string, data: unknown): Promise<unknown>;
}

interface Font {
  /** Set if the file does not embed the font. */
  readonly systemFontInfo?: { readonly css: string } | null;
}

interface Transport {
  rendererWorker: Renderer | null;
  readonly messageHandler: MessageHandler;
  readonly commonObjs: { get(id: string, onLoad: (font: Font) => void): void };
}

interface Message {
  readonly pageId?: unknown;
  send(to: Renderer): void;
}

const unquoted = (family: string) => family.replaceAll('"', '').toLowerCase();

/** pdf.js paints a font that is not embedded with the app's font of that name, which no worker has. */
function isAppsFont({ systemFontInfo }: Font): boolean {
  const name = systemFontInfo && unquoted(systemFontInfo.css.split(',')[0]);
  let isDeclared = false;
  if (name) document.fonts.forEach(({ family }) => (isDeclared ||= unquoted(family) === name));
  return isDeclared;
}

/**
 * Lets a document change to pdf.js's renderer worker after it has opened, so that the first page does not wait for
 * that worker. Until then it keeps the fonts and images that the worker will need.
 */
export class LateRenderer implements Renderer {
  private readonly stopping = new AbortController();
  private queue: Message[] = [];
  private renderer?: Renderer;

  readonly transport: Transport;
  /** Aborts when the main thread has taken over for good. */
  readonly stopped = this.stopping.signal;
  isStarted = false;
  /** Whether the worker was given any page. */
  hasPainted = false;

  constructor(proxy: PDFDocumentProxy) {
    this.transport = (proxy as unknown as { _transport: Transport })._transport;
    this.transport.rendererWorker = this;
  }

  use(renderer: Renderer): void {
    for (const { send } of this.queue.splice(0)) send(renderer);
    this.renderer = renderer;
  }

  stop(): void {
    this.transport.rendererWorker = null;
    this.queue = [];
    this.stopping.abort();
  }

  sendCommonObj(id: string, type: string, data: unknown): void {
    // The main thread empties a font's buffer once it has loaded the font.
    const kept = type === 'Font' && !this.renderer ? structuredClone(data) : data;
    this.pass({ send: (to) => to.sendCommonObj(id, type, kept) });
    if (type === 'Font') this.transport.commonObjs.get(id, (font) => isAppsFont(font) && this.stop());
  }

  sendObj(id: string, pageId: unknown, type: string, data: unknown): void {
    this.pass({ pageId, send: (to) => to.sendObj(id, pageId, type, data) });
  }

  cleanup(keepLoadedFonts: boolean): void {
    this.queue = [];
    this.renderer?.cleanup(keepLoadedFonts);
  }

  cleanupPage(pageId: unknown): void {
    this.queue = this.queue.filter((message) => message.pageId !== pageId);
    this.renderer?.cleanupPage(pageId);
  }

  /** Only the pages on screen ask for partial frames. Prints and exports stay on the main thread, and so never vary. */
  createRenderTask(request: Parameters<Renderer['createRenderTask']>[0]): object | null {
    if (!this.renderer || !request.params.partialFrames) return null;
    this.hasPainted = true;
    return this.renderer.createRenderTask(request);
  }

  private pass(message: Message): void {
    if (this.renderer) message.send(this.renderer);
    else this.queue.push(message);
  }
}
