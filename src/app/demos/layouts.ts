import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import {
  type PdfScrollMode,
  type PdfSpreadMode,
  PdfViewer,
} from 'ngx-pdf-lens';

/**
 * Six ways to lay the pages out, with or without facing pages.
 * In a book, a click, a key or a swipe turns the leaf. In the
 * infinite layout the viewer grows and this page scrolls.
 */
@Component({
  selector: 'app-layouts',
  imports: [FormsModule, PdfViewer],
  template: `
    <div class="controls">
      <label>
        Scroll mode
        <select [(ngModel)]="scrollMode">
          <option>vertical</option>
          <option>horizontal</option>
          <option>wrapped</option>
          <option>page</option>
          <option>book</option>
          <option>infinite</option>
        </select>
      </label>
      <label>
        Spreads
        <select [(ngModel)]="spreadMode">
          <option>none</option>
          <option>odd</option>
          <option>even</option>
        </select>
      </label>
      <label>
        <input type="checkbox" [(ngModel)]="rightToLeft" />
        Right to left
      </label>
    </div>
    <pdf-viewer
      src="sample.pdf"
      page="2"
      [(scrollMode)]="scrollMode"
      [(spreadMode)]="spreadMode"
      [options]="{ readingDirection: rightToLeft() ? 'rtl' : 'auto' }"
    />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class LayoutsDemo {
  readonly scrollMode = signal<PdfScrollMode>('book');
  readonly spreadMode = signal<PdfSpreadMode>('none');
  readonly rightToLeft = signal(false);
}
