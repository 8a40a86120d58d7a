import { computed, type DestroyRef, Injectable, signal } from '@angular/core';
import { Registry } from '../core/lifetime';
import type { PdfEngineExtension } from './seam/page-viewer';
import type { EventBus, PDFDocumentProxy, Pdfjs, PDFViewer } from './pdfjs';

/** pdf.js's own objects, for what our API does not cover. They follow pdf.js's releases, not our promises. */
@Injectable()
export class PdfEngine {
  /** @internal */
  readonly opened = signal<{ readonly pdfjs: Pdfjs; readonly proxy: PDFDocumentProxy } | null>(null);
  /** @internal */
  readonly shown = signal<PDFViewer | null>(null);

  /** The `pdfjs-dist` module, while a document is open. */
  readonly pdfjs = computed<Pdfjs['core'] | null>(() => this.opened()?.pdfjs.core ?? null);
  /** The open document. */
  readonly document = computed<PDFDocumentProxy | null>(() => this.opened()?.proxy ?? null);
  /** The viewer of the open document. Each document gets a new one. */
  readonly viewer = this.shown.asReadonly();
  /** That viewer's event bus. */
  readonly eventBus = computed<EventBus | null>(() => this.shown()?.eventBus ?? null);

  /** @internal */
  readonly extensions = new Registry<PdfEngineExtension>();

  /** Has a say in how pdf.js's viewer is built, from the next document on and until `until` is destroyed. */
  extend(extension: PdfEngineExtension, until: DestroyRef): void {
    this.extensions.add(extension, until);
  }
}
