import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { type PdfRotation, PdfViewer, type PdfZoom } from 'ngx-pdf-lens';

/**
 * Page, zoom, rotation and panels bind both ways. Change them
 * here or in the viewer.
 */
@Component({
  selector: 'app-two-way',
  imports: [FormsModule, PdfViewer],
  template: `
    <div class="controls">
      <label>
        Go to
        <input type="number" min="1" [(ngModel)]="page" />
      </label>
      <button (click)="zoom.set('page-fit')">Fit</button>
      <button (click)="zoom.set(1.5)">150%</button>
      <button (click)="rotation.set(rotation() ? 0 : 90)">Turn</button>
      <label>
        <input type="checkbox" [(ngModel)]="sidebar" />
        Show sidebar
      </label>
      <output>page {{ page() }}, zoom {{ zoom() }}, {{ rotation() }}°</output>
    </div>
    <pdf-viewer
      src="sample.pdf"
      [(page)]="page"
      [(zoom)]="zoom"
      [(rotation)]="rotation"
      [(sidebarOpen)]="sidebar"
    />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class TwoWayDemo {
  readonly page = signal(3);
  readonly zoom = signal<PdfZoom>('page-width');
  readonly rotation = signal<PdfRotation>(0);
  readonly sidebar = signal(false);
}
