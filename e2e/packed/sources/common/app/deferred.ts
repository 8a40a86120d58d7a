import { ChangeDetectionStrategy, Component } from '@angular/core';
import { PdfViewer } from 'ngx-pdf-lens';

@Component({
  selector: 'app-deferred',
  imports: [PdfViewer],
  template: `
    <button #show type="button">Show</button>
    @defer (on interaction(show)) {
      <pdf-viewer src="x.pdf" />
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Deferred {}
