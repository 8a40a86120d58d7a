import { onAbort } from '../../core/async';
import type { PDFDocumentProxy, Pdfjs } from '../pdfjs';
import { startWorker } from '../workers';

interface MessageHandler {
  on(action: string, handle: (data: unknown) => unknown): void;
  sendWithPromise(action: string, data: unknown): Promise<unknown>;
}

/** What a document asks of pdf.js's `RendererWorker`. */
interface Renderer {
  sendCommonObj(id: string, type: string, data: unknown): void;
  sendObj(id: string, pageId: unknown, type: string, data: unknown): void;
  cleanup(keepLoadedFonts: boolean): void;
  cleanupPage(pageId: unknown): void;
  /** `null` has the main thread paint. */
  createRenderTask(request: { readonly params: { readonly partialFrames: boolean } }): object | null;
}

type RendererWorker = new (setup: { port: Worker }) => Renderer & {
  readonly promise: Promise<void>;
  readonly messageHandler: MessageHandler;
  destroy(): void;
};

interface Transport {
  rendererWorker: Renderer | null;
  readonly messageHandler: MessageHandler;
}

interface Message {
  readonly pageId?: unknown;
  send(to: Renderer): void;
}

/**
 * Lets a document change to pdf.js's renderer worker after it has opened, so that the first page does not wait for
 * that worker. Until then it keeps the fonts and images that the worker will need.
 */
export class LateRenderer implements Renderer {
  private readonly transport: Transport;
  private queue: Message[] = [];
  private renderer?: Renderer;
  private hasStarted = false;

  constructor(
    private readonly pdfjs: Pdfjs,
    proxy: PDFDocumentProxy,
  ) {
    this.transport = (proxy as unknown as { _transport: Transport })._transport;
    this.transport.rendererWorker = this;
  }

  /** Never fails: without the worker, the main thread goes on painting. */
  async start(url: string, signal: AbortSignal): Promise<void> {
    const { transport } = this;
    if (this.hasStarted) return;
    this.hasStarted = true;
    try {
      const port = await startWorker(url, signal);
      const renderer = new (this.pdfjs.scope.RendererWorker as RendererWorker)({ port });
      // After the other listeners, so that the pages have stopped rendering.
      onAbort(signal, () => queueMicrotask(() => renderer.destroy()));
      await renderer.promise;
      const fallBack = (font: unknown) => transport.messageHandler.sendWithPromise('FontFallback', font);
      renderer.messageHandler.on('FontFallback', fallBack);
      for (const { send } of this.queue) send(renderer);
      this.renderer = renderer;
    } catch {
      transport.rendererWorker = null;
    }
    this.queue = [];
  }

  sendCommonObj(id: string, type: string, data: unknown): void {
    // The main thread empties a font's buffer once it has loaded the font.
    const kept = type === 'Font' && !this.renderer ? structuredClone(data) : data;
    this.pass({ send: (to) => to.sendCommonObj(id, type, kept) });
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
    return request.params.partialFrames ? (this.renderer?.createRenderTask(request) ?? null) : null;
  }

  private pass(message: Message): void {
    if (this.renderer) message.send(this.renderer);
    else this.queue.push(message);
  }
}
