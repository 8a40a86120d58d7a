import { NgTemplateOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { uniqueId } from '../controls/focus';
import { PdfContents } from '../document/contents';
import { PdfTranslator } from '../i18n/translator';
import { useSidebarStyles } from './styled';

/** The document's layers, each with a switch. */
@Component({
  selector: 'pdf-layers',
  imports: [NgTemplateOutlet],
  template: `
    <ng-container *ngTemplateOutlet="list; context: { $implicit: contents.layers() }" />
    <ng-template #list let-entries>
      @for (entry of entries; track $index) {
        @if (entry.children) {
          <div role="group" class="pdf-layer-group" [attr.aria-label]="entry.name || null">
            @if (entry.name) {
              <bdi class="pdf-list-heading pdf-muted" aria-hidden="true">{{ entry.name }}</bdi>
            }
            <ng-container *ngTemplateOutlet="list; context: { $implicit: entry.children }" />
          </div>
        } @else {
          <label class="pdf-row">
            <!-- The form attribute keeps named radios out of a form that surrounds the viewer. -->
            <input
              [attr.form]="id"
              [attr.type]="entry.radioGroup ? 'radio' : 'checkbox'"
              [attr.name]="entry.radioGroup && id + entry.radioGroup"
              [checked]="entry.visible"
              (click)="contents.setLayerVisible(entry.id, !entry.visible)"
            />
            <bdi>{{ entry.name || t('untitled') }}</bdi>
          </label>
        }
      }
    </ng-template>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PdfLayers {
  protected readonly contents = inject(PdfContents);
  protected readonly t = inject(PdfTranslator).text;
  protected readonly id = uniqueId();

  constructor() {
    useSidebarStyles();
  }
}
