import { ChangeDetectionStrategy, Component } from '@angular/core';
import { PDF_LENS } from 'ngx-pdf-lens';

/** Project a tab, and it joins the built-in ones. */
@Component({
  selector: 'app-sidebar-tab',
  imports: [PDF_LENS],
  template: `
    <pdf-viewer #viewer src="sample.pdf" sidebarOpen sidebarView="notes">
      <pdf-sidebar-tab name="notes" label="Notes">
        <svg viewBox="0 0 20 20" fill="none" stroke="currentColor">
          <path d="M3.5 4.5h13v9H9l-3 3v-3H3.5Z" />
        </svg>
        @for (note of notes; track note) {
          <button class="pdf-row" (click)="viewer.pages.goTo(note.page)">
            {{ note.text }}
            <span class="pdf-muted">p. {{ note.page }}</span>
          </button>
        }
      </pdf-sidebar-tab>
    </pdf-viewer>
  `,
  styles: `
    button {
      justify-content: space-between;
      padding: 8px 12px;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class SidebarTabDemo {
  readonly notes = [
    { page: 3, text: 'Check the table' },
    { page: 4, text: 'Redraw figure 2' },
    { page: 7, text: 'Add a telescope' },
  ];
}
