import { ChangeDetectionStrategy, Component, Directive, inject, type OnDestroy } from '@angular/core';
import { DocumentLoader } from '../document/loader';

@Directive({ selector: '[pdfAnnounceClosing]' })
export class AnnounceClosing implements OnDestroy {
  private readonly loader = inject(DocumentLoader);

  ngOnDestroy(): void {
    this.loader.announceClosing();
  }
}

/**
 * Sends `closing` as the viewer is destroyed. Angular destroys views from the inside out and in order, so only the
 * viewer's first child view ends while the pages, their editors and the app's listeners are all still there.
 */
@Component({
  selector: 'pdf-closing-notice',
  imports: [AnnounceClosing],
  template: '<ng-container pdfAnnounceClosing />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ClosingNotice {}
