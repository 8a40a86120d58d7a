import { inject, Injectable, linkedSignal } from '@angular/core';
import { asPdfError } from '../core/error';
import { PdfEvents } from '../core/events';
import { Settings } from '../core/options';
import type { PdfPageRange } from '../core/page-range';
import { PdfDocument } from '../document/document';
import { PdfExporter } from '../document/exporter';
import { DocumentState } from '../document/state';
import { PdfPrinter } from '../print/printer';

/** What a button or a key starts and nobody awaits, so a failure has to be shown to the reader. */
@Injectable()
export class Actions {
  private readonly document = inject(PdfDocument);
  private readonly documentState = inject(DocumentState);
  private readonly exporter = inject(PdfExporter);
  private readonly events = inject(PdfEvents);
  private readonly printer = inject(PdfPrinter);
  private readonly settings = inject(Settings);

  /** The file that waits until the reader says what becomes of unsaved changes. */
  readonly fileToConfirm = linkedSignal({
    source: this.documentState.current,
    computation: (): File | null => null,
  });

  print(pages?: PdfPageRange): void {
    this.watch(this.printer.print({ pages }));
  }

  download(): void {
    this.watch(this.exporter.download());
  }

  chooseFile(): void {
    const picker = Object.assign(document.createElement('input'), {
      type: 'file',
      accept: 'application/pdf,.pdf',
    });
    picker.onchange = () => picker.files?.length && this.openFile(picker.files[0]);
    picker.click();
  }

  openFile(file: File): void {
    if (this.document.dirty()) this.fileToConfirm.set(file);
    else this.replaceWith(file);
  }

  confirmFile(discardChanges: boolean): void {
    const file = this.fileToConfirm();
    this.fileToConfirm.set(null);
    if (file && discardChanges) this.replaceWith(file);
  }

  private replaceWith(file: File): void {
    if (!this.events.ask({ type: 'beforeOpen', file })) return;
    void this.document.open(file);
    this.settings.isReadersFile.set(true);
  }

  watch(work: Promise<unknown>): void {
    const open = this.documentState.current();
    work.catch(
      (error: unknown) => open && !open.signal.aborted && this.documentState.report(asPdfError(error)),
    );
  }
}
