import { inject, Injectable, NgZone, untracked } from '@angular/core';
import { untilAborted } from '../core/async';
import { asPdfError } from '../core/error';
import { Settings } from '../core/options';
import { openDocument } from '../engine/open-document';
import type { PDFDocumentProxy } from '../engine/pdfjs';
import { PdfDocument } from './document';
import { refusal } from './password-gate';
import { type PdfSource, readSource } from './source';

/**
 * For plugins that make a new file out of the open one.
 *
 * ```ts
 * const revision = document.revision();
 * const bytes = await rewriter.withFile(await exporter.toBlob(), (file) => file.extractPages(pages));
 * await rewriter.replace(new Blob([bytes]), revision);
 * ```
 */
@Injectable()
export class PdfRewriter {
  private readonly document = inject(PdfDocument);
  private readonly settings = inject(Settings);
  private readonly zone = inject(NgZone);

  /** Opens a file in pdf.js, unseen, for as long as `work` takes. The password is the open document's unless given. */
  async withFile<T>(
    source: PdfSource,
    work: (file: PDFDocumentProxy, password: string | undefined) => Promise<T>,
    password?: string,
  ): Promise<T> {
    const open = this.document.require();
    const done = new AbortController();
    const signal = AbortSignal.any([open.signal, done.signal]);
    const tried = password ?? open.password;
    const run = async () => {
      const bytes = readSource(source, {
        signal,
        transport: this.document.transport,
        useRanges: false,
        stallTimeout: untracked(() => this.settings.get('stallTimeout')),
        progress: () => undefined,
        interrupted: (error) => Promise.reject(error),
      });
      const { proxy } = await openDocument({
        bytes,
        signal,
        assets: open.assets,
        password: tried,
        askPassword: () => Promise.reject(refusal(password !== undefined)),
        report: (error) => done.abort(error),
      });
      return work(proxy, tried);
    };
    try {
      return await untilAborted(this.zone.runOutsideAngular(run), signal);
    } catch (error) {
      throw asPdfError(error);
    } finally {
      done.abort();
    }
  }

  /**
   * Shows a changed file in place of the open one, under the same name and as an unsaved change. If it rejects, or gives
   * `false` since the document has moved on from `revision`, the open one stays.
   */
  replace(file: Blob, revision: number): Promise<boolean> {
    return untracked(() => this.zone.runOutsideAngular(() => this.document.replace(file, revision)));
  }
}
