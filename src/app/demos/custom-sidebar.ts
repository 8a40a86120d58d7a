import { ChangeDetectionStrategy, Component } from '@angular/core';
import { PDF_LENS } from 'ngx-pdf-lens';

/**
 * customSidebar replaces the content of the sidebar, which keeps
 * its place and its handle.
 */
@Component({
  selector: 'app-custom-sidebar',
  imports: [PDF_LENS],
  template: `
    <pdf-viewer
      #viewer
      src="sample.pdf"
      sidebarOpen
      [customSidebar]="sidebar"
    />

    <ng-template #sidebar>
      <div class="cover">
        <pdf-thumbnail page="1" size="120" />
        <strong>{{ viewer.document.metadata()?.title }}</strong>
      </div>
      <pdf-outline />
    </ng-template>
  `,
  styles: `
    .cover {
      display: grid;
      justify-items: center;
      gap: 8px;
      padding: 16px;
      border-bottom: 1px solid var(--pdf-theme-line);
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class CustomSidebarDemo {}
