import { afterNextRender, ChangeDetectionStrategy, Component, viewChild } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { PdfViewer, providePdfLens, withTextCache } from 'ngx-pdf-lens';
import { file, painted, parameters, probe } from './probe';

@Component({
  selector: 'app-root',
  imports: [PdfViewer],
  template: `<pdf-viewer [src]="file" zoom="page-width" [sidebarOpen]="false" (pageRendered)="painted()" />`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class App {
  protected readonly file = file;
  protected readonly painted = painted;
  private readonly viewer = viewChild.required(PdfViewer);

  constructor() {
    afterNextRender(() => (probe.viewer = this.viewer()));
    probe.search = async (query) => (await this.viewer().find.search(query)).matches.length;
  }
}

void bootstrapApplication(App, {
  providers: providePdfLens(
    { renderInWorker: parameters.has('renderer') },
    ...(parameters.has('cache') ? [withTextCache()] : []),
  ),
});
