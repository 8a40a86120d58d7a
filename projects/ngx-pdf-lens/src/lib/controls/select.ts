import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  type ElementRef,
  input,
  output,
  signal,
  viewChild,
} from '@angular/core';
import { Icon } from './icon';

export interface Choice {
  readonly value: string;
  readonly label: string;
  /** Shown while it is the value, but not offered. */
  readonly hidden?: boolean;
}

/** The platform's own list, which phones and screen readers know best. */
@Component({
  selector: 'pdf-select',
  imports: [Icon],
  template: `
    <select
      #list
      class="pdf-field"
      [attr.aria-label]="label()"
      [title]="label()"
      [disabled]="disabled()"
      (change)="choose(list.value)"
    >
      @for (choice of choices(); track choice.value) {
        <option [value]="choice.value" [hidden]="choice.hidden">{{ choice.label }}</option>
      }
    </select>
    <pdf-icon name="dropdown" />
  `,
  host: { class: 'pdf-select' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Select {
  readonly label = input.required<string>();
  readonly choices = input.required<readonly Choice[]>();
  readonly value = input.required<string>();
  readonly disabled = input(false);
  readonly chosen = output<string>();
  private readonly list = viewChild.required<ElementRef<HTMLSelectElement>>('list');

  private readonly picks = signal(0);

  constructor() {
    afterRenderEffect(() => {
      // A select takes a value only once it has the option for it, and has to go back when a pick is overruled.
      this.choices();
      this.picks();
      this.list().nativeElement.value = this.value();
    });
  }

  protected choose(value: string): void {
    this.chosen.emit(value);
    this.picks.update((count) => count + 1);
  }
}
