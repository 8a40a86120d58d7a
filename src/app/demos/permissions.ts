import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { PdfViewer } from 'ngx-pdf-lens';

/**
 * This file forbids printing, copying and changes. The flags are
 * always exposed, and one option enforces them in the controls
 * and the API.
 */
@Component({
  selector: 'app-permissions',
  imports: [FormsModule, PdfViewer],
  template: `
    <div class="controls">
      <label>
        <input type="checkbox" [(ngModel)]="enforce" />
        Enforce
      </label>
      @if (viewer.document.permissions(); as may) {
        <output>
          print: {{ may.print }}, copy: {{ may.copy }}, modify: {{ may.modify }}
        </output>
      }
    </div>
    <pdf-viewer
      #viewer
      src="restricted.pdf"
      [options]="{ enforcePermissions: enforce() }"
    />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class PermissionsDemo {
  readonly enforce = signal(true);
}
