import { ChangeDetectionStrategy, Component, signal, ViewEncapsulation } from '@angular/core';
import { PdfViewer } from 'ngx-pdf-lens';
import { PdfEditor } from 'ngx-pdf-lens/editor';
import { PdfHighlights } from 'ngx-pdf-lens/highlights';

@Component({
  selector: 'app-shadow',
  imports: [PdfViewer, PdfEditor, PdfHighlights],
  template: `
    <pdf-viewer src="pages-30.pdf" style="height: 90vh">
      <pdf-highlights (selectionChange)="selected.set($event?.text ?? '')" />
      <pdf-editor #editor />
    </pdf-viewer>
    <output>{{ editor.annotations.all().length }} annotations, selected "{{ selected() }}"</output>
  `,
  encapsulation: ViewEncapsulation.ShadowDom,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Shadow {
  protected readonly selected = signal('');
}
