import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { ɵIcon } from 'ngx-pdf-lens';

const BUBBLE =
  'M4.5 3.5h11a1.5 1.5 0 0 1 1.5 1.5v7a1.5 1.5 0 0 1-1.5 1.5H9.5L6 16.5v-3H4.5A1.5 1.5 0 0 1 3 12V5a1.5 1.5 0 0 1 1.5-1.5Z';

export const PATHS = {
  highlight: 'm6.5 9.5 6.5-6.5 4 4-6.5 6.5ZM6.5 9.5l-1 3 2 2 3-1M5.5 12.5 3 15h4M3 17.5h14',
  markup: 'M5.5 13 10 3l4.5 10M7.2 9.5h5.6M3.5 16.5h13',
  underline: 'M6 3.5V9a4 4 0 0 0 8 0V3.5M4.5 16.5h11',
  strikeOut:
    'M13.5 6C13 4.5 11.7 3.8 10 3.8 8 3.8 6.6 4.9 6.6 6.5c0 .6.2 1.1.6 1.5M3.5 10h13M6.3 13.5c.4 1.7 1.8 2.7 3.8 2.7 2.1 0 3.5-1.1 3.5-2.8 0-.4-.1-.8-.2-1.1',
  squiggly:
    'M6 3.5V8a4 4 0 0 0 8 0V3.5M3 16.5l1.75-1.5 1.75 1.5L8.25 15 10 16.5l1.75-1.5 1.75 1.5 1.75-1.5L17 16.5',
  insertText: 'M3.5 5.5V4h9v1.5M8 4v9.5M6.5 13.5h3M11.5 17l3-5.5 3 5.5',
  replaceText: 'M3.5 5.5V4h9v1.5M8 4v9.5M3 9h10M11.5 17l3-5.5 3 5.5',
  eraser: 'M8 16.5 3.5 12l8.5-8.5 5.5 5.5-7.5 7.5ZM7 8.5l5.5 5.5M10 16.5h7',
  shapes: 'M7.5 12.5H3V3h9.5v4.5M12.5 7.5a5 5 0 1 1 0 10 5 5 0 0 1 0-10Z',
  line: 'M4 16 16 4',
  arrow: 'M4 16 16 4M9 4h7v7',
  rectangle: 'M3 5h14v10H3Z',
  ellipse: 'M10 4.5a7.5 5.5 0 1 1 0 11 7.5 5.5 0 0 1 0-11Z',
  polygon: 'm10 3 7 5.2-2.7 8.3H5.7L3 8.2Z',
  polyline: 'm3 15 4.5-9 5 7L17 5',
  cloud: 'M6 15.5a3.5 3.5 0 0 1-.5-7 4.6 4.6 0 0 1 9-.4 3.75 3.75 0 0 1-.5 7.4Z',
  callout: 'M8 3h9.5v8H8ZM10.5 7H15M8 11l-5 5.5M3 13v3.5h3.5',
  stamp:
    'M8.5 10.5C8.5 8 7.3 7.5 7.3 5.7a2.7 2.7 0 0 1 5.4 0c0 1.8-1.2 2.3-1.2 4.8H15a1 1 0 0 1 1 1V14H4v-2.5a1 1 0 0 1 1-1ZM4.5 17h11',
  attachment: 'M14 6.5v6.5a4 4 0 0 1-8 0V5.7a2.7 2.7 0 0 1 5.4 0v7a1.3 1.3 0 0 1-2.6 0V7',
  fill: 'M4 4h12v12H4ZM4 10l6-6M4 16 16 4M10 16l6-6',
  dashes: 'M2.5 10h3M8.5 10h3M14.5 10h3',
  left: 'M4 5h12M4 10h7M4 15h10',
  center: 'M4 5h12M6.5 10h7M5 15h10',
  right: 'M4 5h12M9 10h7M6 15h10',
  moreSettings:
    'M3 6.5h7M14 6.5h3M3 13.5h3M10 13.5h7M12 4.5a2 2 0 1 1 0 4 2 2 0 0 1 0-4ZM8 11.5a2 2 0 1 1 0 4 2 2 0 0 1 0-4Z',
  altText: 'M4 4h12a1 1 0 0 1 1 1v10a1 1 0 0 1-1 1H4a1 1 0 0 1-1-1V5a1 1 0 0 1 1-1ZM6.5 8h7M6.5 12h4',
  locked: 'M5 9h10v7.5H5ZM7 9V6.5a3 3 0 0 1 6 0V9',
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
