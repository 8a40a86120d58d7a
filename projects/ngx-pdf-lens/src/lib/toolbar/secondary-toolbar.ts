import { NgTemplateOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, computed, DestroyRef, ElementRef, inject } from '@angular/core';
import { SHY_PLACE } from '../controls/hooks';
import { Icon } from '../controls/icon';
import { PdfPanels } from '../controls/panels';
import { PdfTranslator } from '../i18n/translator';
import { moveInMenu } from './menu-list';
import { menuSections } from './menu-sections';
import { ShyLayout } from './shy-layout';
import { Submenu } from './submenu';

/**
 * The menu of the buttons that are not in the toolbar. Controls placed inside it follow them as menu items.
 *
 * ```html
 * <pdf-secondary-toolbar><pdf-shy-button label="Share" (action)="share()" /></pdf-secondary-toolbar>
 * ```
 */
@Component({
  selector: 'pdf-secondary-toolbar',
  imports: [NgTemplateOutlet, Icon, Submenu],
  template: `
    @if (panels.menuOpener() && !layout.dropdown()) {
      @for (rows of sections(); track $index) {
        @if (rows.length) {
          <hr class="pdf-separator" />
        }
        @for (row of rows; track row.key) {
          @if (row.items.length > 1 && row.submenu; as entry) {
            @let own = layout.configOf(entry.name);
            <pdf-submenu [label]="own.label ?? entry.label()" [items]="forms" [context]="row">
              <span class="pdf-icon-slot"
                ><pdf-icon [name]="entry.name" [path]="entry.path" [icon]="own.icon"
              /></span>
            </pdf-submenu>
          } @else {
            <ng-container [ngTemplateOutlet]="forms" [ngTemplateOutletContext]="row" />
          }
        }
      }
    }
    <ng-content />
    <ng-template #forms let-items="items">
      @for (item of items; track item) {
        <ng-container [ngTemplateOutlet]="item.menuForm()" />
      }
    </ng-template>
  `,
  providers: [{ provide: SHY_PLACE, useValue: 'menu' }],
  host: {
    role: 'menu',
    '[attr.aria-label]': 'translator.text("secondaryToolbar")',
    '(keydown)': 'keyPressed($event)',
  },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PdfSecondaryToolbar {
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  protected readonly layout = inject(ShyLayout);
  protected readonly panels = inject(PdfPanels);
  protected readonly translator = inject(PdfTranslator);
  protected readonly sections = computed(() => menuSections(this.layout.inMenu()));

  constructor() {
    this.layout.lists.add(this, inject(DestroyRef));
  }

  protected keyPressed(event: KeyboardEvent): void {
    moveInMenu(event, this.element);
  }
}
