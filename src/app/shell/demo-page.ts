import {
  ChangeDetectionStrategy,
  Component,
  computed,
  input,
  signal,
  ViewEncapsulation,
} from '@angular/core';
import { RouterOutlet } from '@angular/router';
import type { Demo } from '../demos';
import { introductionOf, tokensOf } from './source-text';

/** Shared by all pages, so that the choice outlasts a navigation. */
const showsSource = signal(true);

/** One demo beside its source. */
@Component({
  selector: 'app-demo-page',
  imports: [RouterOutlet],
  template: `
    <div class="page-heading">
      <h1>{{ demo().title }}</h1>
      <p>{{ introduction() }}</p>
      <button type="button" class="button" (click)="showsSource.set(!showsSource())">
        {{ showsSource() ? 'Hide source' : 'Show source' }}
      </button>
    </div>
    <div class="page-panes">
      <div class="stage"><router-outlet /></div>
      @if (showsSource()) {
        <section class="source" aria-label="Source">
          <div class="source-name">src/app/demos/{{ demo().name }}.ts</div>
          <pre
            tabindex="0"
          ><code>@for (token of tokens(); track $index) {<span [attr.data-kind]="token.kind">{{ token.text }}</span>}</code></pre>
        </section>
      }
    </div>
  `,
  styleUrl: './demo-page.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DemoPage {
  readonly demo = input.required<Demo>();
  readonly source = input.required<string>();

  protected readonly showsSource = showsSource;
  protected readonly introduction = computed(() => introductionOf(this.source()));
  protected readonly tokens = computed(() => tokensOf(this.source()));
}
