import { ChangeDetectionStrategy, Component } from '@angular/core';
import { PdfZoomDropdown } from './choices';
import { PdfPageNumber } from './page-number';
import { PdfFirstPage, PdfLastPage, PdfNextPage, PdfPreviousPage } from './paging-buttons';
import { PdfZoomIn, PdfZoomOut } from './view-buttons';

/** First, previous, the page field, next and last. */
@Component({
  selector: 'pdf-paging-area',
  imports: [PdfFirstPage, PdfPreviousPage, PdfPageNumber, PdfNextPage, PdfLastPage],
  template: `<pdf-first-page /><pdf-previous-page /><pdf-page-number /><pdf-next-page /><pdf-last-page />`,
  host: { class: 'pdf-control' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PdfPagingArea {}

/** Zoom out, the list of levels, and zoom in. */
@Component({
  selector: 'pdf-zoom-toolbar',
  imports: [PdfZoomOut, PdfZoomDropdown, PdfZoomIn],
  template: `<pdf-zoom-out /><pdf-zoom-dropdown /><pdf-zoom-in />`,
  host: { class: 'pdf-control' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PdfZoomToolbar {}
