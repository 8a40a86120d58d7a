import { ChangeDetectionStrategy, Component } from '@angular/core';
import { Full } from './full';

@Component({
  selector: 'app-deferred',
  imports: [Full],
  template: `
    <button #show type="button">Show</button>
    @defer (on interaction(show)) {
      <app-full />
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Deferred {}
