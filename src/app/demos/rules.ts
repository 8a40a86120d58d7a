import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { type PdfAppPermissions, PdfViewer } from 'ngx-pdf-lens';
import { PdfEditor } from 'ngx-pdf-lens/editor';

/**
 * The app forbids what it likes, whatever the file says. That
 * guides a reader, and is no protection: the browser has the file.
 */
@Component({
  selector: 'app-rules',
  imports: [PdfViewer, PdfEditor],
  template: `
    <div class="controls">
      @for (rule of rules; track rule) {
        <label>
          <input
            #box
            type="checkbox"
            [checked]="permissions()[rule] !== false"
            (change)="set(rule, box.checked)"
          />
          {{ rule }}
        </label>
      }
    </div>
    <pdf-viewer src="sample.pdf" [options]="{ permissions: permissions() }">
      <pdf-editor />
    </pdf-viewer>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class RulesDemo {
  readonly rules = [
    'copy',
    'print',
    'download',
    'annotate',
    'fillForms',
  ] as const;
  readonly permissions = signal<PdfAppPermissions>({
    copy: false,
    download: false,
  });

  set(rule: keyof PdfAppPermissions, isAllowed: boolean) {
    this.permissions.update((others) => ({ ...others, [rule]: isAllowed }));
  }
}
