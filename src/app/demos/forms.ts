import { JsonPipe } from '@angular/common';
import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { PdfViewer } from 'ngx-pdf-lens';
import { PdfForm, type PdfFormInput } from 'ngx-pdf-lens/forms';

/**
 * The fields of the PDF are bound by name, both ways. The values
 * go into the download and the print, and can be exported and
 * imported on their own.
 */
@Component({
  selector: 'app-forms',
  imports: [PdfViewer, PdfForm, JsonPipe],
  template: `
    <div class="controls">
      <select
        #names
        aria-label="Go to a field"
        (change)="form.goTo(names.value)"
      >
        <option value="" disabled selected>Go to a field</option>
        @for (field of form.fields(); track field.name) {
          <option [value]="field.name">
            {{ field.label }} ({{ field.type }})
          </option>
        }
      </select>
      <button (click)="order.set({ material: 'Acrylic', coating: true })">
        Set from code
      </button>
      <button (click)="form.reset()">Reset</button>
      <button (click)="save(viewer, form)">Export XFDF</button>
      <button (click)="picker.click()">Import</button>
      <input #picker type="file" hidden (change)="load(form, picker)" />
      <label>
        <input type="checkbox" (change)="readOnly.set(!readOnly())" />
        Read-only
      </label>
    </div>
    <pdf-viewer
      #viewer
      #form="pdfForm"
      src="sample.pdf"
      formScripts
      [(formData)]="order"
      [formReadOnly]="readOnly()"
      (formAlert)="message.set($event)"
      (loaded)="viewer.pages.last()"
    />
    <div class="controls">
      <output>
        {{ viewer.dirty() ? 'Not saved:' : '' }}
        {{ order() | json }} {{ message() }}
      </output>
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class FormsDemo {
  readonly order = signal<PdfFormInput>({ name: 'Physics lab, room 12' });
  readonly readOnly = signal(false);
  readonly message = signal('');

  async save({ exporter }: PdfViewer, form: PdfForm) {
    const xfdf = new Blob([await form.exportXfdf()]);
    exporter.downloadFile(xfdf, 'order.xfdf');
  }

  async load(form: PdfForm, picker: HTMLInputElement) {
    const file = picker.files?.[0];
    picker.value = '';
    if (!file) return;
    const problems = await form
      .importFile(file)
      .catch((error: Error) => [error]);
    this.message.set(problems.map(({ message }) => message).join(' '));
  }
}
