import {
  ChangeDetectionStrategy,
  Component,
  inject,
  signal,
} from '@angular/core';
import { NgTemplateOutlet } from '@angular/common';
import { FormsModule } from '@angular/forms';
import { PDF_LENS, PdfPages, PdfShyButton } from 'ngx-pdf-lens';

/** Inside a viewer, your component can inject its services. */
@Component({
  selector: 'app-bookmark',
  imports: [PdfShyButton],
  template: `
    <pdf-shy-button
      label="Bookmark this page"
      order="250"
      [pressed]="marked() === page()"
      (action)="marked.set(marked() === page() ? null : page())"
    >
      <svg viewBox="0 0 20 20" fill="none" stroke="currentColor">
        <path d="M5.5 3.5h9v13L10 13l-4.5 3.5Z" />
      </svg>
    </pdf-shy-button>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Bookmark {
  readonly page = inject(PdfPages).page;
  readonly marked = signal<number | null>(null);
}

/**
 * A shy button stays in the toolbar while there is room, and
 * moves to the menu when there is none. Drag the slider to see
 * yours and ours give way.
 */
@Component({
  selector: 'app-shy-buttons',
  imports: [Bookmark, FormsModule, NgTemplateOutlet, PDF_LENS],
  template: `
    <div class="controls">
      <label>
        Width
        <input type="range" min="30" max="100" [(ngModel)]="width" />
      </label>
      <label>
        <input type="checkbox" [(ngModel)]="mayApprove" />
        May approve
      </label>
      <output>{{ status() }}{{ approved() ? ', approved' : '' }}</output>
    </div>
    <pdf-viewer #viewer src="sample.pdf" [style.width.%]="width()">
      <app-bookmark />

      @if (mayApprove()) {
        <pdf-shy-button
          label="Approve"
          priority="95"
          [pressed]="approved()"
          (action)="approved.set(!approved())"
        >
          <svg viewBox="0 0 20 20" fill="none" stroke="currentColor">
            <path d="m4 10.5 4 4 8-9" />
          </svg>
        </pdf-shy-button>
      }

      @for (place of places; track place) {
        <pdf-shy-button
          priority="5"
          [label]="place.label"
          (action)="viewer.links.goTo(place.name)"
        />
      }

      <!-- Any widget can be shy, given its form for the menu. -->
      <pdf-shy-button label="Status" [menuTemplate]="statusField">
        <ng-container [ngTemplateOutlet]="statusField" />
      </pdf-shy-button>
      <ng-template #statusField>
        <select class="pdf-field" aria-label="Status" [(ngModel)]="status">
          <option>Draft</option>
          <option>Final</option>
        </select>
      </ng-template>
    </pdf-viewer>
  `,
  styles: `
    pdf-viewer {
      min-width: 280px;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class ShyButtonsDemo {
  readonly width = signal(100);
  readonly mayApprove = signal(true);
  readonly approved = signal(false);
  readonly status = signal('Draft');
  readonly places = [
    { label: 'Contents', name: 'contents' },
    { label: 'Order form', name: 'order' },
  ];
}
