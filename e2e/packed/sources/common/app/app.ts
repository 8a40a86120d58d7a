import { ApplicationRef, Component, type DoCheck, inject } from '@angular/core';
import { RouterOutlet } from '@angular/router';

/** Tells the tests, as `window.probe`, what Angular is doing. */
// eslint-disable-next-line @angular-eslint/prefer-on-push-component-change-detection -- it has to see every check
@Component({
  selector: 'app-root',
  imports: [RouterOutlet],
  template: '<router-outlet />',
})
export class App implements DoCheck {
  private readonly probe = { checks: 0, isStable: false };

  constructor() {
    Object.assign(globalThis, { probe: this.probe });
    inject(ApplicationRef).isStable.subscribe((isStable) => (this.probe.isStable = isStable));
  }

  /** The root's hook runs on each app-wide change detection. */
  ngDoCheck(): void {
    this.probe.checks++;
  }
}
