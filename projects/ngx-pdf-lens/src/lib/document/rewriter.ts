import { inject, Injectable, NgZone, untracked } from '@angular/core';
import type { PdfSource } from '../bytes/source';
import { untilAborted } from '../core/async';
import { asPdfError } from '../core/error';
import { openDocument } from '../engine/open-document';
import type { PDFDocumentProxy } from '../engine/pdfjs';
import { explainFailure } from './load';
import { DocumentLoader } from './loader';
import { refusal } from './password-gate';
import { SourceReader } from './source-reader';
import { DocumentState } from './state';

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
  private readonly state = inject(DocumentState);
  private readonly loader = inject(DocumentLoader);
  private readonly reader = inject(SourceReader);
  private readonly zone = inject(NgZone);

  /** Opens a file in pdf.js, unseen, for as long as `work` takes. The password is the open document's unless given. */
  async withFile<T>(
    source: PdfSource,
    work: (file: PDFDocumentProxy, password: string | undefined) => Promise<T>,
    password?: string,
  ): Promise<T> {
    const open = this.state.require();
    const done = new AbortController();
    const signal = AbortSignal.any([open.signal, done.signal]);
    const tried = password ?? open.password;
    const run = async () => {
      const bytes = this.reader.read(source, { signal, useRanges: false });
      const { proxy } = await openDocument({
        bytes,
        signal,
        assets: open.assets,
        password: tried,
        isForRewriting: true,
        askPassword: () => Promise.reject(refusal(password !== undefined)),
        report: (error) => done.abort(error),
      }).catch((error: unknown) => explainFailure(error, bytes));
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
    return untracked(() => this.zone.runOutsideAngular(() => this.loader.replace(file, revision)));
  }
}
