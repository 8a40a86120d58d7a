import { NgTemplateOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, forwardRef } from '@angular/core';
import { focusablesIn, moveFocus } from '../controls/focus';
import { isVertical } from './orientation';
import { ShyContainer } from './shy-container';
import { ShyParent } from './shy-inputs';

/**
 * Buttons and controls that move to the secondary menu together, and that can be a set of exclusive choices.
 *
 * ```html
 * <pdf-shy-group label="Status" exclusive [(value)]="status">
 *   <pdf-shy-button label="Draft" value="draft" /><pdf-shy-button label="Final" value="final" />
 * </pdf-shy-group>
 * ```
 */
@Component({
  selector: 'pdf-shy-group',
  imports: [NgTemplateOutlet],
  template: `
    <ng-template #toolbarForm>
      <!-- It holds the children even while it is out of the bar, since the menu copies their icons. -->
      <!-- eslint-disable-next-line @angular-eslint/template/interactive-supports-focus -- its buttons take the focus -->
      <span
        #face
        class="pdf-group"
        [class.pdf-away]="!isInToolbar() || home === 'menu'"
        [attr.role]="exclusive() ? 'radiogroup' : 'group'"
        [attr.aria-label]="config().label || null"
        (keydown)="keyPressed($event, face)"
      >
        <ng-content />
      </span>
    </ng-template>
    <ng-template #menuForm>
      <hr class="pdf-separator" />
      <div role="group" class="pdf-menu-section" [attr.aria-label]="config().label || null">
        @if (config().label; as label) {
          <div class="pdf-menu-heading" aria-hidden="true">{{ label }}</div>
        }
        @for (child of shownChildren(); track child) {
          <ng-container [ngTemplateOutlet]="child.menuForm()" />
        }
      </div>
      <hr class="pdf-separator" />
    </ng-template>
    @if (home) {
      <ng-container [ngTemplateOutlet]="toolbarForm" />
    }
    @if (home === 'menu' && place() !== 'nowhere') {
      <ng-container [ngTemplateOutlet]="menuForm" />
    }
  `,
  providers: [{ provide: ShyParent, useExisting: forwardRef(() => PdfShyGroup) }],
  host: { class: 'pdf-control' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PdfShyGroup<T = unknown> extends ShyContainer<T> {
  /** A toolbar's own arrows pass through the choices, and the other two go round within them. */
  protected keyPressed(event: KeyboardEvent, group: HTMLElement): void {
    if (!this.exclusive() || !event.key.startsWith('Arrow')) return;
    const choices = focusablesIn(group);
    if (group.closest('pdf-toolbar')) moveFocus(event, choices, isVertical(group) ? 'row' : 'column');
    else (moveFocus(event, choices, 'row') ?? moveFocus(event, choices, 'column'))?.click();
  }
}
