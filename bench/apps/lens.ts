import { ChangeDetectionStrategy, Component, effect, viewChild } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { PdfViewer, providePdfLens, withTextCache } from 'ngx-pdf-lens';
import { file, painted, parameters, probe } from './probe';

@Component({
  selector: 'app-root',
  imports: [PdfViewer],
  template: `@if (file()) {
    <pdf-viewer [src]="file()" zoom="page-width" [sidebarOpen]="false" (pageRendered)="painted()" />
  }`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class App {
  protected readonly file = file;
  protected readonly painted = painted;
  private readonly viewer = viewChild(PdfViewer);

  constructor() {
    effect(() => (probe.viewer = this.viewer()));
    probe.search = async (query) => (await this.viewer()?.find.search(query))?.matches.length ?? 0;
  }
}

const renderer = parameters.get('renderInWorker');

void bootstrapApplication(App, {
  providers: providePdfLens(
    renderer ? { renderInWorker: renderer === 'true' } : {},
    ...(parameters.has('cache') ? [withTextCache()] : []),
  ),
});
