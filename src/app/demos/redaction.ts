import { ChangeDetectionStrategy, Component } from '@angular/core';
import { PdfViewer } from 'ngx-pdf-lens';
import { PdfRedaction } from 'ngx-pdf-lens/redaction';

/**
 * Mark text, an area, or all the matches of a search. Untick what
 * is to stay, and apply. The download no longer has what was marked.
 */
@Component({
  selector: 'app-redaction',
  imports: [PdfViewer, PdfRedaction],
  template: `
    <div class="controls">
      <button
        [disabled]="!redaction.canRedact()"
        (click)="redaction.markMatches(terms)"
      >
        Mark “focal length” and f-numbers
      </button>
      <output>Marks: {{ redaction.marks().length }}</output>
    </div>
    <pdf-viewer src="sample.pdf" sidebarOpen sidebarView="redaction">
      <pdf-redaction #redaction label="REDACTED" />
    </pdf-viewer>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class RedactionDemo {
  protected readonly terms = ['focal length', /\bf\/\d+(\.\d+)?/];
}
