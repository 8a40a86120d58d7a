import { ChangeDetectionStrategy, Component, effect, inject, signal, ViewEncapsulation } from '@angular/core';
import { PdfEngine } from 'ngx-pdf-lens';
import { Commands } from './commands';
import { hasSignatures } from './engine/assemble';
import { injectTexts, type PdfOrganizerMessages } from './messages';
import { PageEditor } from './page-editor';
import { PageList } from './page-list';

interface Button {
  readonly label: keyof PdfOrganizerMessages;
  /** Strokes on a grid of 20. */
  readonly icon: string;
  enabled(): boolean;
  run(): void;
}

/** The sidebar's thumbnails, with buttons for what can be done to the selected ones. */
@Component({
  selector: 'pdf-organizer-panel',
  imports: [PageList],
  template: `
    <div class="pdf-organizer-actions" role="group" [attr.aria-label]="t('organizer.actions')">
      @for (button of buttons; track button) {
        <!-- Not disabled, or a button would drop the focus by doing its work. -->
        <button
          type="button"
          class="pdf-button"
          [title]="t(button.label)"
          [attr.aria-label]="t(button.label)"
          [attr.aria-disabled]="!button.enabled() || null"
          (click)="button.enabled() ? button.run() : null"
        >
          <svg viewBox="0 0 20 20" aria-hidden="true"><path [attr.d]="button.icon" /></svg>
        </button>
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

  protected readonly buttons: readonly Button[] = [
    {
      label: 'organizer.moveUp',
      icon: 'M10 16V4M5 9l5-5 5 5',
      enabled: this.commands.canMoveUp,
      run: () => this.commands.step(-1),
    },
    {
      label: 'organizer.moveDown',
      icon: 'M10 4v12M5 11l5 5 5-5',
      enabled: this.commands.canMoveDown,
      run: () => this.commands.step(1),
    },
    {
      label: 'organizer.merge',
      icon: 'M11.5 2.5h-7v15h11v-11ZM10 8.5v5M7.5 11h5',
      enabled: () => true,
      run: () => this.chooseFiles(),
    },
    {
      label: 'organizer.extract',
      icon: 'M13.5 6.5v-.5L10 2.5H3.5v15h10V16M8.5 11.25H18M15.5 8.75l2.5 2.5-2.5 2.5',
      enabled: () => true,
      run: () => this.commands.extract(),
    },
    {
      label: 'organizer.delete',
      icon: 'M4 5.5h12M8 5.5V3.5h4v2M5.5 5.5l.75 11h7.5l.75-11',
      enabled: this.commands.canDelete,
      run: () => this.commands.delete(),
    },
    {
      label: 'organizer.undo',
      icon: 'M7 4.5 3.5 8 7 11.5M3.5 8h9a4 4 0 0 1 0 8H9',
      enabled: () => this.editor.steps.undo().length > 0,
      run: () => this.commands.travel('undo'),
    },
    {
      label: 'organizer.redo',
      icon: 'M13 4.5 16.5 8 13 11.5M16.5 8h-9a4 4 0 0 0 0 8H11',
      enabled: () => this.editor.steps.redo().length > 0,
      run: () => this.commands.travel('redo'),
    },
  ];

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

  private chooseFiles(): void {
    const picker = document.createElement('input');
    Object.assign(picker, { type: 'file', accept: 'application/pdf,.pdf', multiple: true });
    picker.onchange = () => picker.files?.length && this.commands.merge([...picker.files]);
    picker.click();
  }
}
