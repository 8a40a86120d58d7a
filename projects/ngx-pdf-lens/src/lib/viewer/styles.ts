import { ChangeDetectionStrategy, Component, ViewEncapsulation } from '@angular/core';

/** Carries the styles, which controls outside a viewer need even while there is none. */
@Component({
  selector: 'pdf-styles',
  template: '',
  styleUrls: [
    './viewer.css',
    '../controls/controls.css',
    '../toolbar/toolbar.css',
    '../toolbar/menu.css',
    '../sidebar/sidebar-frame.css',
  ],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ViewerStyles {}
