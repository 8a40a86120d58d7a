import { ChangeDetectionStrategy, Component } from '@angular/core';
import { PdfViewer } from 'ngx-pdf-lens';
import { PdfOrganizer } from 'ngx-pdf-lens/organizer';

/**
 * Drag the thumbnails, or move them with Alt and an arrow. Drop
 * another PDF between two of them to merge it in. Form values and
 * annotations stay with their pages.
 */
@Component({
  selector: 'app-organizer',
  imports: [PdfViewer, PdfOrganizer],
  template: `
    <div class="controls">
      <button
        [disabled]="!organizer.canEdit()"
        (click)="organizer.move(viewer.document.pageCount(), 1)"
      >
        Last page first
      </button>
      <button
        [disabled]="!organizer.canEdit()"
        (click)="organizer.merge('scan.pdf', { at: 2 })"
      >
        Merge a scan
      </button>
      <button [disabled]="!organizer.canUndo()" (click)="organizer.undo()">
        Undo
      </button>
      <output>{{ viewer.dirty() ? 'Not saved' : '' }}</output>
    </div>
    <pdf-viewer #viewer src="sample.pdf" sidebarOpen sidebarView="thumbnails">
      <pdf-organizer #organizer />
    </pdf-viewer>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class OrganizerDemo {}
