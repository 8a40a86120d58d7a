import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { Icon } from '../controls/icon';
import { Actions } from '../controls/actions';
import { PdfPanels } from '../controls/panels';
import type { PdfPageRange } from '../core/page-range';
import { asBuiltIn, ButtonControl } from './control';
import { PdfShyButton } from './shy-button';

/** Lets the reader choose a file to open. */
@Component({
  selector: 'pdf-open-file',
  imports: [PdfShyButton, Icon],
  templateUrl: './button-control.html',
  viewProviders: [asBuiltIn(() => PdfOpenFile)],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PdfOpenFile extends ButtonControl {
  readonly name = 'openFile';
  private readonly actions = inject(Actions);
  protected override readonly isEnabled = () => true;
  protected readonly run = () => this.actions.chooseFile();
}

/** Prints the document. */
@Component({
  selector: 'pdf-print',
  imports: [PdfShyButton, Icon],
  templateUrl: './button-control.html',
  viewProviders: [asBuiltIn(() => PdfPrint)],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PdfPrint extends ButtonControl {
  /** The pages to print, such as `'2-4'`. Default: the `printPages` option. */
  readonly pages = input<PdfPageRange>();

  readonly name = 'print';
  private readonly actions = inject(Actions);
  protected override readonly isEnabled = () => this.document.allows('print');
  protected readonly run = () => this.actions.print(this.pages());
}

/** Downloads the document with the reader's changes. */
@Component({
  selector: 'pdf-download',
  imports: [PdfShyButton, Icon],
  templateUrl: './button-control.html',
  viewProviders: [asBuiltIn(() => PdfDownload)],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PdfDownload extends ButtonControl {
  readonly name = 'download';
  private readonly actions = inject(Actions);
  protected override readonly isEnabled = () => this.document.allows('download');
  protected readonly run = () => this.actions.download();
}

/** Opens the dialog with the document's properties. */
@Component({
  selector: 'pdf-document-properties',
  imports: [PdfShyButton, Icon],
  templateUrl: './button-control.html',
  viewProviders: [asBuiltIn(() => PdfDocumentProperties)],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PdfDocumentProperties extends ButtonControl {
  readonly name = 'documentProperties';
  private readonly panels = inject(PdfPanels);
  protected readonly run = () => this.panels.showProperties();
}
