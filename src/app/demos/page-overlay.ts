import { ChangeDetectionStrategy, Component } from '@angular/core';
import { PDF_LENS } from 'ngx-pdf-lens';

/**
 * A template is drawn over each page near the view. It zooms and
 * turns with the page.
 */
@Component({
  selector: 'app-page-overlay',
  imports: [PDF_LENS],
  template: `
    <pdf-viewer src="sample.pdf" [controls]="{ rotateCw: 'always-visible' }">
      <ng-template pdfPageOverlay let-page let-scale="scale">
        <div class="stamp" [style.font-size.px]="22 * scale">
          Draft {{ page }}
        </div>
      </ng-template>
    </pdf-viewer>
  `,
  styles: `
    .stamp {
      position: absolute;
      top: 3%;
      right: 5%;
      padding: 0 0.5em;
      border: 0.12em solid;
      border-radius: 0.3em;
      background: white;
      color: #b9251c;
      font-weight: 700;
      rotate: 6deg;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class PageOverlayDemo {}
