import { ChangeDetectionStrategy, Component } from '@angular/core';
import { PdfViewer, providePdfLens } from 'ngx-pdf-lens';
import { withOcr } from 'ngx-pdf-lens/ocr';

@Component({
  selector: 'app-scan',
  imports: [PdfViewer],
  providers: [providePdfLens({}, withOcr())],
  template: '<pdf-viewer src="scanned.pdf" [options]="{ pageSubset: [1] }" findbarOpen />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Scan {}
