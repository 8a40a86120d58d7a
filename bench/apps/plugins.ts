import { ChangeDetectionStrategy, Component, effect, viewChild } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { PdfViewer, providePdfLens } from 'ngx-pdf-lens';
import { PdfEditor } from 'ngx-pdf-lens/editor';
import { withOcr } from 'ngx-pdf-lens/ocr';
import { PdfRedaction } from 'ngx-pdf-lens/redaction';
import { file, painted, parameters, probe } from './probe';

@Component({
  selector: 'app-root',
  imports: [PdfViewer, PdfEditor, PdfRedaction],
  template: `<pdf-viewer [src]="file()" zoom="page-width" (pageRendered)="painted()">
    <pdf-editor /><pdf-redaction />
  </pdf-viewer>`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class App {
  protected readonly file = file;
  protected readonly painted = painted;
  private readonly viewer = viewChild(PdfViewer);
  private readonly editor = viewChild(PdfEditor);
  private readonly redaction = viewChild(PdfRedaction);

  constructor() {
    effect(() =>
      Object.assign(probe, { viewer: this.viewer(), editor: this.editor(), redaction: this.redaction() }),
    );
    probe.search = async (query) => (await this.viewer()?.find.search(query))?.matches.length ?? 0;
  }
}

void bootstrapApplication(App, {
  providers: providePdfLens({}, ...(parameters.has('ocr') ? [withOcr({ languages: ['eng'] })] : [])),
});
