import { inject, Injectable, untracked } from '@angular/core';
import { untilAborted } from '../core/async';
import { PdfError } from '../core/error';
import { PdfEvents } from '../core/events';
import type { PdfRotation } from '../core/types';
import { CSS_UNITS, sizeOf } from '../engine/page-size';
import { renderPage, toImage } from '../engine/render-page';
import { Readings } from './text/readings';
import { Changes } from './changes';
import { PdfContents } from './contents';
import { PdfDocument } from './document';
import { Downloads } from './downloads';
import { writeFile } from './edits';
import type { OpenDocument } from './load';
import { withPdfExtension } from '../bytes/file-name';
import { DocumentState } from './state';
import { Watermarks } from './watermarks';

/** The size and turn of a page's picture. */
export interface PdfRenderOptions {
  /** In pixels. With both `width` and `height`, the page fits inside them. */
  readonly width?: number;
  readonly height?: number;
  /** A zoom factor, used when neither is given. Default 1, which is 96 dots per inch. */
  readonly scale?: number;
  readonly rotation?: PdfRotation;
  readonly signal?: AbortSignal;
}

/** The size, turn and encoding of a page's picture. */
export interface PdfImageOptions extends PdfRenderOptions {
  /** Default `'png'`. */
  readonly format?: 'png' | 'jpeg' | 'webp';
  /** From 0 to 1, for JPEG and WebP. */
  readonly quality?: number;
}

/** How to write the file. */
export interface PdfSaveOptions {
  /** Burns annotations and form values into the pages. The copy has no fields, comments or digital signatures. */
  readonly flatten?: boolean;
}

const MAX_IMAGE_PIXELS = 2 ** 28;

/** Takes the edits as they are now, and then waits for any bytes that are still missing. */
async function write(open: OpenDocument, flatten: boolean): Promise<Blob> {
  const securing = open.file.secure();
  const [file] = await Promise.all([writeFile(open, open.proxy, flatten), securing]);
  return file;
}

/**
 * Takes things out of the document: the file, text and pictures, each with the reader's changes.
 *
 * ```ts
 * const thumbnail = await viewer.exporter.pageImage(1, { width: 160, format: 'jpeg' });
 * ```
 */
@Injectable()
export class PdfExporter {
  private readonly document = inject(PdfDocument);
  private readonly documentState = inject(DocumentState);
  private readonly changes = inject(Changes);
  private readonly contents = inject(PdfContents);
  private readonly events = inject(PdfEvents);
  private readonly downloads = inject(Downloads);
  private readonly readings = inject(Readings);
  private readonly watermarks = inject(Watermarks);

  /** The file. With no changes, it has the very bytes that were opened. It can finish after the document has closed. */
  async toBlob({ flatten = false }: PdfSaveOptions = {}): Promise<Blob> {
    const open = this.documentState.require();
    if (flatten && open.proxy.isPureXfa) {
      throw new PdfError('invalid-argument', 'An XFA form has no pages to flatten into. Print it to a PDF.');
    }
    const { held } = this.changes;
    // In the `closing` event the edits have to be taken at once.
    if (held && !this.documentState.isClosing) {
      await open.interruptions.guard(untilAborted(held, open.signal)).catch((error: unknown) => {
        // Only a rewritten copy of the document is there the moment that it closes.
        if (!open.signal.aborted || !this.documentState.current()) throw error;
      });
      if (open.signal.aborted) return this.toBlob({ flatten });
    }
    const rewritten = new AbortController();
    const closings = this.events.on('closed').subscribe(({ isRewritten }) => {
      closings.unsubscribe();
      if (isRewritten) rewritten.abort();
    });
    try {
      return await this.changes.record(() => {
        const writing = open.interruptions.guard(write(open, flatten));
        return open.outlive(untilAborted(writing, rewritten.signal));
      });
    } catch (error) {
      // A rewritten copy has all the edits of the file that was being written, and a later one.
      if (rewritten.signal.aborted) return await this.toBlob({ flatten });
      throw error;
    } finally {
      closings.unsubscribe();
    }
  }

  /** Hands the file to the browser's downloads, which counts as saving it. */
  async download(name?: string): Promise<void> {
    const fileName = name ? withPdfExtension(name) : untracked(this.document.fileName);
    this.documentState.require('download');
    const answer = this.documentState.mayGiveOut();
    if (answer !== true && !(await answer)) return;
    if (!this.downloads.mayStart({ kind: 'document', fileName, toBlob: () => this.toBlob() })) return;
    const file = await this.toBlob();
    this.downloads.save(file, fileName);
    this.document.markSaved(file);
    this.events.emit({ type: 'download', fileName });
  }

  /** Hands any other file to the browser's downloads, such as a plugin's export. */
  downloadFile(content: Blob, name: string): void {
    this.downloads.offer('export', content, name);
  }

  /** A page's text as it shows, with ligatures resolved and `\n` at line ends. */
  async pageText(page: number): Promise<string> {
    this.documentState.require('copy');
    return this.readings.copyOf(await this.readings.of(page));
  }

  /** A page as an image file. */
  async pageImage(
    page: number,
    { format = 'png', quality, ...options }: PdfImageOptions = {},
  ): Promise<Blob> {
    const { interruptions, annotations } = this.documentState.require('copy');
    annotations?.flush();
    return toImage(await interruptions.guard(this.paint(page, options)), `image/${format}`, quality);
  }

  /**
   * A page on a canvas, for showing it: that needs no permission.
   * @internal
   */
  paint(page: number, options: PdfRenderOptions): Promise<HTMLCanvasElement> {
    const { width = Infinity, height = Infinity, rotation = 0 } = options;
    const layers = untracked(this.contents.changedLayers)?.config;
    return this.documentState.withPage(page, async (proxy, open) => {
      const size = sizeOf(proxy);
      const [across, down] = rotation % 180 ? [size.height, size.width] : [size.width, size.height];
      const fitted = Math.min(width / across, height / down);
      const scale = fitted === Infinity ? (options.scale ?? 1) * CSS_UNITS : fitted;
      if (!(scale > 0 && across * down * scale ** 2 <= MAX_IMAGE_PIXELS)) {
        const asked = `${Math.round(across * scale)} × ${Math.round(down * scale)}`;
        throw new PdfError(
          'invalid-argument',
          `A picture cannot have ${asked} pixels. Ask for 1 to 2²⁸ in all.`,
        );
      }
      const signal = options.signal ? AbortSignal.any([options.signal, open.signal]) : open.signal;
      try {
        const canvas = await renderPage(proxy, {
          scale,
          rotation,
          signal,
          optionalContentConfigPromise: layers && Promise.resolve(layers),
        });
        await open.annotations?.paint(canvas, size, rotation, false);
        await this.watermarks.paint(canvas, size, rotation);
        return canvas;
      } finally {
        if (!open.signal.aborted) proxy.cleanup();
      }
    });
  }
}
