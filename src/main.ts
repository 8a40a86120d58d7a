import { ChangeDetectionStrategy, Component } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { PdfViewer } from 'ngx-pdf-lens';

@Component({
  selector: 'app-root',
  imports: [PdfViewer],
  template: `<pdf-viewer src="sample.pdf" />`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class App {}

void bootstrapApplication(App);
