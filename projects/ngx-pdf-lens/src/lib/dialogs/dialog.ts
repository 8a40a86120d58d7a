import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  inject,
  input,
  output,
  ViewEncapsulation,
} from '@angular/core';
import { consume, focusablesIn, uniqueId } from '../controls/focus';

/** A dialog that blocks its own viewer and nothing else, so the host and other viewers stay usable. */
@Component({
  selector: 'pdf-dialog',
  template: `
    <div class="pdf-dialog" role="dialog" tabindex="-1" [attr.aria-labelledby]="id">
      <div class="pdf-dialog-title" [id]="id">{{ heading() }}</div>
      <ng-content />
    </div>
  `,
  styleUrl: './dialog.css',
  host: { '(keydown)': 'keyPressed($event)' },
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Dialog {
  readonly heading = input.required<string>();
  readonly dismissed = output();
  protected readonly id = uniqueId();

  constructor() {
    const element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    afterNextRender(() => {
      // A password prompt comes unasked, and must not take the keyboard from a field of the host.
      const { activeElement, body } = document;
      const isTyping =
        activeElement?.matches('input, textarea, [contenteditable]') &&
        !element.closest('pdf-viewer')?.contains(activeElement);
      if (activeElement === body || !isTyping) focusablesIn(element)[0]?.focus({ preventScroll: true });
    });
  }

  protected keyPressed(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    consume(event);
    this.dismissed.emit();
  }
}
