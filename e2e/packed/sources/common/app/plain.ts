import { ChangeDetectionStrategy, Component } from '@angular/core';
import { PdfViewer } from 'ngx-pdf-lens';

@Component({
  selector: 'app-plain',
  imports: [PdfViewer],
  template: '<pdf-viewer src="x.pdf" />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Plain {}
