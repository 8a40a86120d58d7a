import type { PdfDestination } from '../core/types';
import type { LayerConfig } from './layers';
import type { EventBus, Pdfjs, PDFViewer } from './pdfjs';

export interface LinkHandlers {
  followDestination(destination: PdfDestination): Promise<unknown>;
  /** Whether the browser may go on to open the address. */
  allowsUrl(url: string): boolean;
  runAction(name: string): void;
  layersChanged(config: LayerConfig): void;
}

/** Hands every link that the reader chooses in a page over to us. */
export function createLinkService({ web }: Pdfjs, eventBus: EventBus, handlers: LinkHandlers) {
  return new (class extends web.PDFLinkService {
    override async goToDestination(destination: PdfDestination): Promise<void> {
      await handlers.followDestination(destination);
    }

    override addLinkAttributes(link: HTMLAnchorElement, url: string): void {
      super.addLinkAttributes(link, url, true);
      link.onclick = () => handlers.allowsUrl(url);
      link.onauxclick = (event) => event.button !== 1 || handlers.allowsUrl(url);
    }

    override executeNamedAction(action: string): void {
      handlers.runAction(action);
    }

    override async executeSetOCGState(action: Parameters<LayerConfig['setOCGState']>[0]): Promise<void> {
      const config = await (this.pdfViewer as PDFViewer).optionalContentConfigPromise;
      if (!config) return;
      config.setOCGState(action);
      handlers.layersChanged(config);
    }
  })({ eventBus, externalLinkRel: 'noopener noreferrer nofollow' });
}
