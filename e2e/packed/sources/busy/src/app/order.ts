import { JsonPipe } from '@angular/common';
import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { form, FormField } from '@angular/forms/signals';
import { PdfViewer } from 'ngx-pdf-lens';
import { PdfForm, type PdfFormInput } from 'ngx-pdf-lens/forms';

@Component({
  selector: 'app-order',
  imports: [FormField, JsonPipe, PdfForm, PdfViewer],
  template: `
    <output>{{ model().order | json }} {{ fields.order().errors()[0]?.kind }}</output>
    <button type="button" (click)="src.set('form.pdf')">Other form</button>
    <pdf-viewer style="height: 80vh" [src]="src()" [formField]="fields.order" formValidate />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Order {
  protected readonly src = signal('fields.pdf');
  protected readonly model = signal<{ order: PdfFormInput }>({ order: { 'person.name': '' } });
  protected readonly fields = form(this.model);
}
