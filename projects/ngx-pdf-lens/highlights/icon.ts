import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { ɵIcon } from 'ngx-pdf-lens';

export const PATHS = {
  add: 'm6.5 9.5 6.5-6.5 4 4-6.5 6.5ZM6.5 9.5l-1 3 2 2 3-1M3 17.5h14',
  export: 'M11.5 2.5h-7v15h11v-11ZM10 8v6m-2.5-2.5L10 14l2.5-2.5',
  note: 'M4 3.5h12a.5.5 0 0 1 .5.5v8l-4.5 4.5H4a.5.5 0 0 1-.5-.5V4a.5.5 0 0 1 .5-.5ZM16.5 12H12v4.5M6.5 7.5h7M6.5 10.5h3',
  copy: 'M8.5 7.5h7a1 1 0 0 1 1 1v7a1 1 0 0 1-1 1h-7a1 1 0 0 1-1-1v-7a1 1 0 0 1 1-1ZM4.5 12.5a1 1 0 0 1-1-1v-7a1 1 0 0 1 1-1h7a1 1 0 0 1 1 1',
  edit: 'm4 16 .8-3.6 8.4-8.4a1.4 1.4 0 0 1 2 0l.8.8a1.4 1.4 0 0 1 0 2l-8.4 8.4Z',
  delete: 'M4 6h12M8 6V3.5h4V6M5.5 6l.7 10.5h7.6l.7-10.5',
};

@Component({
  selector: 'pdf-highlight-icon',
  imports: [ɵIcon],
  template: `<pdf-icon [name]="fullName()" [path]="paths[name()]" />`,
  host: { 'aria-hidden': 'true' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class HighlightIcon {
  readonly name = input.required<keyof typeof PATHS>();
  protected readonly paths = PATHS;
  protected readonly fullName = computed(() => `highlights.${this.name()}` as const);
}
