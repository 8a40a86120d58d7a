import { ChangeDetectionStrategy, Component } from '@angular/core';
import { type PdfControls, PdfViewer } from 'ngx-pdf-lens';

/**
 * One typed map says where each built-in control shows: always,
 * from a width on, in the menu, or nowhere.
 */
@Component({
  selector: 'app-controls',
  imports: [PdfViewer],
  template: `
    <pdf-viewer src="sample.pdf" [controls]="controls" />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class ControlsDemo {
  readonly controls: PdfControls = {
    print: 'hidden',
    download: 'always-visible',
    rotateCw: 'sm',
    presentationMode: 'always-in-secondary-menu',
    openFile: { disabled: true },
    find: { order: 2400 },
  };
}
