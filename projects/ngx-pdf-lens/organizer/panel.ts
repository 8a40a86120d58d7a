import { ChangeDetectionStrategy, Component, effect, inject, signal, ViewEncapsulation } from '@angular/core';
import { PdfEngine, ɵPluginButton } from 'ngx-pdf-lens';
import { injectActions } from './actions';
import { Commands } from './commands';
import { hasSignatures } from './engine/assemble';
import { injectTexts } from './messages';
import { PageEditor } from './page-editor';
import { PageList } from './page-list';

/** The sidebar's thumbnails, with buttons for what can be done to the selected ones. */
@Component({
  selector: 'pdf-organizer-panel',
  imports: [PageList, ɵPluginButton],
  template: `
    <div class="pdf-organizer-actions" role="group" [attr.aria-label]="t('organizer.actions')">
      @for (action of actions; track action) {
        <!-- eslint-disable-next-line @angular-eslint/template/elements-content -- it renders its own content -->
        <button [pdfPluginButton]="action.name"></button>
      }
    </div>
    @if (isSigned()) {
      <div class="pdf-organizer-note pdf-muted">{{ t('organizer.signed') }}</div>
    }
    @if (commands.problem()) {
      <div class="pdf-organizer-note" role="alert">{{ commands.problem() }}</div>
    }
    <pdf-organizer-list [attr.aria-busy]="editor.busy()" />
    <span class="pdf-organizer-status" role="status">{{ commands.status() }}</span>
  `,
  styleUrl: './panel.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class OrganizerPanel {
  protected readonly commands = inject(Commands);
  protected readonly editor = inject(PageEditor);
  protected readonly t = injectTexts();
  protected readonly isSigned = signal(false);
  protected readonly actions = injectActions();

  constructor() {
    const { document } = inject(PdfEngine);
    effect(() => {
      const file = document();
      if (!file) return;
      hasSignatures(file).then(
        (isSigned) => file === document() && this.isSigned.set(isSigned),
        // What cannot be read cannot be vouched for.
        () => file === document() && this.isSigned.set(true),
      );
    });
  }
}
