import { ChangeDetectionStrategy, Component, CUSTOM_ELEMENTS_SCHEMA, inject, Injector } from '@angular/core';
import { createCustomElement } from '@angular/elements';
import { Shadow } from './shadow';

@Component({
  selector: 'app-element',
  template: `<lens-element />`,
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class AsElement {
  constructor() {
    customElements.define('lens-element', createCustomElement(Shadow, { injector: inject(Injector) }));
  }
}
