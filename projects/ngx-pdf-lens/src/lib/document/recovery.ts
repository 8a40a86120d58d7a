import { computed, inject, Injectable, untracked } from '@angular/core';
import { FileChangedError } from '../bytes/errors';
import { allOf } from '../bytes/file-bytes';
import { canReload } from '../bytes/pending-source';
import { untilAborted } from '../core/async';
import { asPdfError } from '../core/error';
import type { PDFDocumentProxy } from '../engine/pdfjs';
import { copyFieldValues } from '../engine/seam/field-storage';
import { Changes } from './changes';
import { writeFile } from './edits';
import type { OpenDocument } from './load';
import { DocumentOpener } from './opener';
import { PdfRewriter } from './rewriter';
import { ShownSource } from './shown-source';
import { DocumentState } from './state';

/** Edits live on the main thread, so a new worker can write them into the file that the lost one had. */
function withEdits(copy: PDFDocumentProxy, lost: OpenDocument): Promise<Blob> {
  copyFieldValues(lost.proxy, copy);
  return writeFile(lost, copy);
}

/** What "Try again" does after each kind of failure. None of it drops an edit. */
@Injectable()
export class Recovery {
  private readonly state = inject(DocumentState);
  private readonly opener = inject(DocumentOpener);
  private readonly shown = inject(ShownSource);
  private readonly changes = inject(Changes);
  private readonly rewriter = inject(PdfRewriter);
  private isRescuing = false;

  readonly canRetry = computed(() => {
    const interruptions = this.state.current()?.interruptions;
    if (interruptions?.readError() || interruptions?.workerError() || this.shown.checkError()) return true;
    const source = this.opener.failedSource();
    // Asking a source again replaces the document.
    return source ? canReload(source) && !this.changes.dirty() : this.state.status() === 'failed';
  });

  retry(): void {
    untracked(() => {
      if (!this.canRetry()) return;
      const open = this.state.current();
      const isDirty = this.changes.dirty();
      if (!open || (this.opener.failedSource() && !isDirty)) this.opener.reopen();
      if (!open) return;
      const { interruptions } = open;
      if (interruptions.workerError()) {
        const hasEdits = isDirty || open.proxy.annotationStorage.size || open.annotations?.hasChanges();
        void (hasEdits ? this.rescueEdits(open) : this.shown.restart());
      } else if (this.shown.checkError()) {
        this.shown.check();
      } else if (interruptions.readError() instanceof FileChangedError && !isDirty) {
        void this.shown.reopen();
      } else {
        interruptions.retryReads();
      }
    });
  }

  /** If this fails too, the edits are still there. */
  private async rescueEdits(open: OpenDocument): Promise<void> {
    const { file, signal } = open;
    if (this.isRescuing) return;
    this.isRescuing = true;
    try {
      await untilAborted(file.bytes.secure(), signal);
      const bytes = await file.bytes.read(allOf(file.bytes));
      const revision = this.changes.revision();
      const rescued = await this.rewriter.withFile(bytes, (copy) => withEdits(copy, open));
      await this.state.resume(() => this.rewriter.replace(rescued, revision));
    } catch (error) {
      if (!signal.aborted) this.state.report(asPdfError(error));
    } finally {
      this.isRescuing = false;
    }
  }
}
