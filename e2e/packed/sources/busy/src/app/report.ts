import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { PdfViewer } from 'ngx-pdf-lens';

@Component({
  selector: 'app-report',
  imports: [PdfViewer],
  template: `
    <output
      >{{ viewer.document.status() }}, page {{ page() }} of {{ viewer.document.pageCount() }},
      {{ viewer.find.matches().length }} matches {{ problem() }}</output
    >
    <pdf-viewer
      #viewer
      style="height: 90vh"
      [src]="src()"
      [(page)]="page"
      (failed)="problem.set($event.code)"
    />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Report {
  readonly src = signal('pages-30.pdf');
  readonly page = signal(1);
  readonly problem = signal('');
}
