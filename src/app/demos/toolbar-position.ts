import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { type PdfToolbarPosition, PdfViewer } from 'ngx-pdf-lens';

/**
 * The toolbar stands on any side. At the start or the end it goes
 * shy by height, and takes the up and down arrows.
 */
@Component({
  selector: 'app-toolbar-position',
  imports: [PdfViewer],
  template: `
    <div class="controls">
      @for (side of sides; track side) {
        <button
          [attr.aria-pressed]="side === position()"
          (click)="position.set(side)"
        >
          {{ side }}
        </button>
      }
    </div>
    <pdf-viewer src="sample.pdf" [options]="{ toolbarPosition: position() }" />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class ToolbarPositionDemo {
  readonly sides = ['top', 'bottom', 'start', 'end'] as const;
  readonly position = signal<PdfToolbarPosition>('start');
}
