import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  ElementRef,
  inject,
  input,
  output,
  ViewEncapsulation,
} from '@angular/core';
import { focusedElement } from '../core/shadow-dom';
import { PdfPages } from '../pages/pages';
import { consume, focusablesIn, isTextField, restoreFocus, uniqueId } from './focus';

/**
 * A dialog that covers its own viewer and nothing else. It is open for as long as it exists.
 *
 * ```html
 * <ng-template pdfAreaOverlay>
 *   @if (asking()) { <pdf-dialog heading="Sign" (dismissed)="asking.set(false)">…</pdf-dialog> }
 * </ng-template>
 * ```
 */
@Component({
  selector: 'pdf-dialog',
  template: `
    <div class="pdf-dialog" role="dialog" tabindex="-1" [attr.aria-labelledby]="id">
      <div class="pdf-dialog-title" [id]="id">{{ heading() }}</div>
      <ng-content />
    </div>
  `,
  styleUrl: './dialog.css',
  host: { '(keydown)': 'keyPressed($event)', '(mousedown)': 'pressed($event)' },
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PdfDialog {
  /** Its title. */
  readonly heading = input.required<string>();
  /** The reader pressed Escape. */
  readonly dismissed = output();

  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  protected readonly id = uniqueId();

  constructor() {
    const pages = inject(PdfPages);
    const destroyRef = inject(DestroyRef);
    afterNextRender(() => {
      const opener = focusedElement();
      // A password prompt comes unasked, and must not take the keyboard from a field of the host.
      if (isTextField(opener) && !this.element.closest('pdf-viewer')?.contains(opener)) return;
      focusablesIn(this.element)[0]?.focus({ preventScroll: true });
      destroyRef.onDestroy(() =>
        queueMicrotask(
          () => document.activeElement === document.body && (restoreFocus(opener) || pages.focus()),
        ),
      );
    });
  }

  /** A click beside the dialog leaves the focus in it, where Escape is heard. */
  protected pressed(event: MouseEvent): void {
    if (event.target !== this.element) return;
    event.preventDefault();
    if (!this.element.matches(':focus-within')) focusablesIn(this.element)[0]?.focus({ preventScroll: true });
  }

  protected keyPressed(event: KeyboardEvent): void {
    if (event.key === 'Escape') {
      consume(event);
      this.dismissed.emit();
    } else if (event.key === 'Tab') {
      const items = focusablesIn(this.element);
      if (event.target !== items.at(event.shiftKey ? 0 : -1)) return;
      consume(event);
      items.at(event.shiftKey ? -1 : 0)?.focus();
    } else {
      // The viewer's shortcuts rest while a dialog is open.
      event.stopPropagation();
    }
  }
}
