import { ChangeDetectionStrategy, Component, ViewEncapsulation } from '@angular/core';
import { useStyles } from '../controls/use-styles';

@Component({
  selector: 'pdf-findbar-styles',
  template: '',
  styleUrl: './findbar.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class FindbarStyles {}

/** Each part of the findbar brings the styles, since an app can place it anywhere. */
export const useFindbarStyles = () => useStyles(FindbarStyles);
