import { NgTemplateOutlet } from '@angular/common';
import { afterEveryRender, ChangeDetectionStrategy, Component } from '@angular/core';
import { tidySeparatorsAround } from './separators';
import { ShyElement } from './shy-element';

/**
 * A line between controls, in the toolbar and in menus. It never shows first, last or twice in a row.
 *
 * ```html
 * <pdf-toolbar><pdf-paging-area /><pdf-shy-separator /><pdf-zoom-toolbar /></pdf-toolbar>
 * ```
 */
@Component({
  selector: 'pdf-shy-separator',
  imports: [NgTemplateOutlet],
  template: `
    <ng-template #toolbarForm>
      @if (isInToolbar()) {
        <hr #face class="pdf-separator" />
      }
    </ng-template>
    <ng-template #menuForm><hr class="pdf-separator" /></ng-template>
    @if (home === 'in-place') {
      <ng-container [ngTemplateOutlet]="toolbarForm" />
    } @else if (home === 'menu' && place() !== 'nowhere') {
      <ng-container [ngTemplateOutlet]="menuForm" />
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PdfShySeparator extends ShyElement {
  constructor() {
    super();
    this.register('separator');
    // Its neighbours can be any markup of the app's, of which no signal tells.
    afterEveryRender(() => tidySeparatorsAround(this.face()?.nativeElement));
  }

  protected ownLabel(): string {
    return '';
  }
}
