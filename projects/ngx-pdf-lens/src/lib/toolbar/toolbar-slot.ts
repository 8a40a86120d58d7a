import { ChangeDetectionStrategy, Component, DestroyRef, ElementRef, inject } from '@angular/core';
import { ShyLayout } from './shy-layout';
import { ToolbarTail } from './toolbar-tail';

/** Holds the toolbar, and measures in its place when a custom one is plain markup. */
@Component({
  selector: 'pdf-toolbar-slot',
  imports: [ToolbarTail],
  template: `<ng-content /><pdf-toolbar-tail [bar]="element" />`,
  host: { class: 'pdf-bar' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ToolbarSlot {
  protected readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

  constructor() {
    inject(ShyLayout).bars.add(this.element, inject(DestroyRef));
  }
}
