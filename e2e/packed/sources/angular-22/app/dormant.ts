import { ChangeDetectionStrategy, Component } from '@angular/core';
import { Full } from './full';

/** The server renders the viewer, and the browser leaves it be until it is clicked. */
@Component({
  selector: 'app-dormant',
  imports: [Full],
  template: `
    @defer (hydrate on interaction) {
      <app-full />
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Dormant {}
