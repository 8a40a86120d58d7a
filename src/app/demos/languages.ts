import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { PdfViewer, providePdfLens, withLocales } from 'ngx-pdf-lens';
import { ar, de, fr, he, ja, nl } from 'ngx-pdf-lens/locales';

/**
 * Switch the language at run time; Arabic and Hebrew mirror the
 * viewer. An app pays only for the (model-translated) locales
 * that it imports. One label is overridden here: see the tooltip
 * of the download button.
 */
@Component({
  selector: 'app-languages',
  imports: [FormsModule, PdfViewer],
  providers: [providePdfLens({}, withLocales(ar, de, fr, he, ja, nl))],
  template: `
    <div class="controls">
      <label>
        Language
        <select [(ngModel)]="locale">
          <option value="en">English</option>
          <option value="de">Deutsch</option>
          <option value="fr">Français</option>
          <option value="nl-BE">Nederlands (België)</option>
          <option value="ja">日本語</option>
          <option value="ar">العربية</option>
          <option value="he">עברית</option>
        </select>
      </label>
    </div>
    <pdf-viewer
      src="sample.pdf"
      findbarOpen
      [locale]="locale()"
      [options]="{ messages: { download: 'PDF ↓' } }"
    />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class LanguagesDemo {
  readonly locale = signal('de');
}
