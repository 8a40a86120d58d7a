import type { PDFDocumentProxy, PDFPageView, PDFViewer } from '../pdfjs';

/** Keeps pdf.js from painting some of a file's annotations, which it knows by their ids: on screen and in print. */
export class HiddenAnnotations {
  /** The page of each. */
  private hidden: ReadonlyMap<string, number> = new Map();
  private generation = 0;

  constructor(private readonly proxy: PDFDocumentProxy) {
    // pdf.js leaves these out on screen, and keeps a page's commands for as long as the hash stays.
    Object.defineProperty(proxy.annotationStorage, 'modifiedIds', {
      configurable: true,
      get: () => ({ ids: new Set(this.hidden.keys()), hash: this.generation ? String(this.generation) : '' }),
    });
  }

  set(hidden: ReadonlyMap<string, number>, viewer: PDFViewer | null): void {
    const changed = [...this.hidden, ...hidden].filter(([id]) => this.hidden.has(id) !== hidden.has(id));
    if (!changed.length) return;
    this.hidden = hidden;
    this.generation++;
    for (const [id] of changed)
      this.proxy.annotationStorage.setValue(id, { noPrint: hidden.has(id) || undefined });
    if (viewer?.pdfDocument !== this.proxy) return;
    for (const page of new Set(changed.map(([, number]) => number))) {
      const view: PDFPageView = viewer.getPageView(page - 1);
      view.reset({
        keepAnnotationLayer: true,
        keepXfaLayer: true,
        keepTextLayer: true,
        keepCanvasWrapper: true,
      });
      this.hideElements(view);
    }
    viewer.update();
  }

  /** Some annotations have an element of their own, beside the page's canvas. */
  hideElements({ div }: PDFPageView): void {
    for (const section of div.querySelectorAll<HTMLElement>('[data-annotation-id]')) {
      section.style.display = this.hidden.has(section.dataset['annotationId'] ?? '') ? 'none' : '';
    }
  }
}
