import { ChangeDetectionStrategy, Component, CUSTOM_ELEMENTS_SCHEMA } from '@angular/core';
import { initialize } from '@ionic/core/components';
import { defineCustomElement } from '@ionic/core/components/ion-content.js';
import { PdfViewer } from 'ngx-pdf-lens';

@Component({
  selector: 'app-ionic',
  imports: [PdfViewer],
  template: `
    <ion-content style="height: 90vh">
      <pdf-viewer #viewer src="pages-30.pdf" scrollMode="infinite" />
    </ion-content>
    <output>{{ viewer.pages.page() }}</output>
    <button type="button" (click)="viewer.pages.goTo(12)">Twelve</button>
  `,
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Ionic {
  constructor() {
    initialize();
    defineCustomElement();
  }
}
