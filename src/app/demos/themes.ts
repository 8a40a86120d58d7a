import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { PdfViewer } from 'ngx-pdf-lens';

/**
 * Light, dark or as the system has it. A few CSS variables make
 * it yours.
 */
@Component({
  selector: 'app-themes',
  imports: [FormsModule, PdfViewer],
  template: `
    <div class="controls">
      <label>
        Theme
        <select [(ngModel)]="theme">
          <option>auto</option>
          <option>light</option>
          <option>dark</option>
        </select>
      </label>
      <label>
        <input type="checkbox" [(ngModel)]="branded" />
        Own colours
      </label>
    </div>
    <pdf-viewer
      src="sample.pdf"
      sidebarOpen
      [theme]="theme()"
      [class.branded]="branded()"
    />
  `,
  styles: `
    .branded {
      --pdf-accent: light-dark(#9a3412, #fdba74);
      --pdf-surface: light-dark(#fffaf3, #292019);
      --pdf-backdrop: light-dark(#f1e6d6, #1a140f);
      --pdf-border: light-dark(#e4d5bf, #4a3b2e);
      --pdf-radius: 16px;
      --pdf-font: 15px Georgia, serif;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class ThemesDemo {
  readonly theme = signal<'auto' | 'light' | 'dark'>('auto');
  readonly branded = signal(false);
}
