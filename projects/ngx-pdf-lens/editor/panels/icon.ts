import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { ɵIcon } from 'ngx-pdf-lens';

const BUBBLE =
  'M4.5 3.5h11a1.5 1.5 0 0 1 1.5 1.5v7a1.5 1.5 0 0 1-1.5 1.5H9.5L6 16.5v-3H4.5A1.5 1.5 0 0 1 3 12V5a1.5 1.5 0 0 1 1.5-1.5Z';

export const PATHS = {
  highlight: 'm6.5 9.5 6.5-6.5 4 4-6.5 6.5ZM6.5 9.5l-1 3 2 2 3-1M5.5 12.5 3 15h4M3 17.5h14',
  freeText: 'M4 6V4h12v2M10 4v12M7.5 16h5',
  ink: 'm4 16 .8-3.6 8.4-8.4a1.4 1.4 0 0 1 2 0l.8.8a1.4 1.4 0 0 1 0 2l-8.4 8.4ZM12 5.5 14.5 8',
  image:
    'M4 4h12a1 1 0 0 1 1 1v10a1 1 0 0 1-1 1H4a1 1 0 0 1-1-1V5a1 1 0 0 1 1-1ZM3 13.5l4-4 4 4 2-2 4 3.5M13 7.5h.01',
  signature: 'M3 13c3-2 5.5-6 4.5-8.5S4 6 6 12c.8 2.5 2.5-3 4-3s0 3.5 2 3.5S14 11 17 11M3 16.5h14',
  comment: `${BUBBLE}M6.5 7h7M6.5 10h4`,
  note: BUBBLE,
  other: 'M4 4h12v12H4Z',
  seal: 'M10 2.5a5 5 0 1 1 0 10 5 5 0 0 1 0-10ZM7 11.5v6l3-1.5 3 1.5v-6',
  undo: 'M7 4 3.5 7.5 7 11M3.5 7.5h8.5a4.25 4.25 0 0 1 0 8.5H8',
  redo: 'm13 4 3.5 3.5L13 11M16.5 7.5H8A4.25 4.25 0 0 0 8 16h4',
  delete: 'M4 6h12M8 6V3.5h4V6M5.5 6l.7 10.5h7.6l.7-10.5',
  done: 'm4.5 10.5 3.5 3.5 7.5-8',
};

@Component({
  selector: 'pdf-editor-icon',
  imports: [ɵIcon],
  template: `<pdf-icon [name]="fullName()" [path]="paths[name()]" />`,
  host: { 'aria-hidden': 'true' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class EditorIcon {
  readonly name = input.required<keyof typeof PATHS>();
  protected readonly paths = PATHS;
  protected readonly fullName = computed(() => `editor.${this.name()}` as const);
}
