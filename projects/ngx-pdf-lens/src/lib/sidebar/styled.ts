import { ChangeDetectionStrategy, Component, ViewEncapsulation } from '@angular/core';
import { useStyles } from '../controls/use-styles';

@Component({
  selector: 'pdf-sidebar-styles',
  template: '',
  styleUrl: './sidebar.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class SidebarStyles {}

/** Each part of the sidebar brings the styles, since an app can place it anywhere. */
export const useSidebarStyles = () => useStyles(SidebarStyles);
