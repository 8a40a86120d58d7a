import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { RouterLink, RouterLinkActive, RouterOutlet } from '@angular/router';
import { GROUPS } from '../demos';

@Component({
  selector: 'app-root',
  imports: [RouterLink, RouterLinkActive, RouterOutlet],
  templateUrl: './app.html',
  styleUrl: './app.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class App {
  protected readonly groups = Object.entries(GROUPS).filter(([, demos]) => demos.length);
  /** On a wide screen the list always shows. */
  protected readonly listOpen = signal(false);

  /** A deep link may lead to a demo far down the list. */
  protected reveal(link: HTMLElement, list: HTMLElement): void {
    if (link.getBoundingClientRect().bottom > innerHeight) list.scrollTop = link.offsetTop - innerHeight / 2;
  }
}
