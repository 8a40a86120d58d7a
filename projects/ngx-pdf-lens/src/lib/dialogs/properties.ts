import { ChangeDetectionStrategy, Component, computed, inject, signal } from '@angular/core';
import type { PageSize } from '../core/types';
import { PdfDocument } from '../document/document';
import type { PdfMessages } from '../i18n/messages';
import { PdfTranslator } from '../i18n/translator';
import { PdfPages } from '../pages/pages';

@Component({
  selector: 'pdf-property-list',
  template: `
    <dl>
      @for (row of rows(); track row[0]) {
        <dt class="pdf-muted">{{ translator.text(row[0]) }}</dt>
        <dd>
          <bdi>{{ row[1] }}</bdi>
        </dd>
      }
    </dl>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PropertyList {
  private readonly document = inject(PdfDocument);
  private readonly pageSize = signal<PageSize | null>(null);
  protected readonly translator = inject(PdfTranslator);

  protected readonly rows = computed(() => {
    const { document, translator } = this;
    const metadata = document.metadata();
    const date = (value?: Date | null) =>
      value?.toLocaleString(translator.locale(), { dateStyle: 'medium', timeStyle: 'short' });
    const rows: [keyof PdfMessages, string | null | undefined][] = [
      ['propertyFileName', document.fileName()],
      ['propertyFileSize', this.formatBytes(document.fileSize())],
      ['propertyTitle', metadata?.title],
      ['propertyAuthor', metadata?.author],
      ['propertySubject', metadata?.subject],
      ['propertyKeywords', metadata?.keywords],
      ['propertyCreated', date(metadata?.created)],
      ['propertyModified', date(metadata?.modified)],
      ['propertyCreator', metadata?.creator],
      ['propertyProducer', metadata?.producer],
      ['propertyVersion', metadata?.pdfVersion],
      ['propertyPageCount', translator.number(document.pageCount())],
      ['propertyPageSize', this.formatPageSize()],
    ];
    return rows.filter(([, value]) => value);
  });

  constructor() {
    this.document.pageSize(inject(PdfPages).page()).then(this.pageSize.set, () => this.pageSize.set(null));
  }

  private format(value: number, unit?: string, maximumFractionDigits = 1): string {
    return value.toLocaleString(this.translator.locale(), {
      ...(unit && { style: 'unit', unit }),
      maximumFractionDigits,
    });
  }

  private formatBytes(bytes: number): string {
    return bytes < 1e6 ? this.format(bytes / 1e3, 'kilobyte') : this.format(bytes / 1e6, 'megabyte');
  }

  private formatPageSize(): string | null {
    const size = this.pageSize();
    const inUnit = ({ width, height }: PageSize, unit: string, perInch: number, digits: number) =>
      `${this.format((width / 72) * perInch, undefined, digits)} × ${this.format((height / 72) * perInch, unit, digits)}`;
    return size && `${inUnit(size, 'millimeter', 25.4, 0)} (${inUnit(size, 'inch', 1, 2)})`;
  }
}
