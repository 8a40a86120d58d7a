import { ChangeDetectionStrategy, Component } from '@angular/core';
import { PdfViewer } from 'ngx-pdf-lens';

/**
 * One page at a time on the whole screen, by keys, click, wheel
 * or swipe. Escape leaves, and the zoom and layout come back.
 */
@Component({
  selector: 'app-presentation',
  imports: [PdfViewer],
  template: `
    <div class="controls">
      <button
        [disabled]="!viewer.presentation.supported()"
        (click)="viewer.presentation.start()"
      >
        Start the show
      </button>
    </div>
    <pdf-viewer #viewer src="sample.pdf" spreadMode="odd" zoom="0.35" />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class PresentationDemo {}
