import { ChangeDetectionStrategy, Component } from '@angular/core';
import { PdfViewer } from 'ngx-pdf-lens';

/** The server renders the viewer, and the browser leaves it be until it is clicked. */
@Component({
  selector: 'app-dormant',
  imports: [PdfViewer],
  template: `
    @defer (hydrate on interaction) {
      <pdf-viewer src="x.pdf" />
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Dormant {}
