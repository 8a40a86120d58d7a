import { ChangeDetectionStrategy, Component, computed, inject, signal } from '@angular/core';
import { PdfDocument, PdfPages, ɵPluginButton } from 'ngx-pdf-lens';
import { injectActions } from './actions';
import { Commands } from './commands';
import { injectTexts } from './messages';
import { MarkStore } from './store';
import type { PdfRedactionMark } from './types';

const AT_ONCE = 100;
/** In characters. The marked text has to start in the first of a row's two lines. */
const LEAD = 14;

/** The sidebar's tab: the tools, the marks to accept or drop, and the button that applies them. */
@Component({
  selector: 'pdf-redaction-panel',
  imports: [ɵPluginButton],
  templateUrl: './panel.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RedactionPanel {
  private readonly pages = inject(PdfPages);
  protected readonly document = inject(PdfDocument);
  protected readonly commands = inject(Commands);
  protected readonly store = inject(MarkStore);
  protected readonly t = injectTexts();
  protected readonly actions = injectActions().slice(1);
  protected readonly patterns = ['email', 'phone', 'iban', 'card'] as const;
  protected readonly limit = signal(AT_ONCE);
  protected readonly shown = computed(() => this.store.marks().slice(0, this.limit()));

  protected nameOf({ kind, text }: PdfRedactionMark): string {
    return kind === 'text' ? text : this.t(kind === 'area' ? 'redaction.areaMark' : 'redaction.pageMark');
  }

  protected leadOf({ before }: PdfRedactionMark): string {
    return before.length > LEAD ? `…${before.slice(-LEAD).replace(/^\S*\s/, '')}` : before;
  }

  protected reveal({ kind, page, rects: [first] }: PdfRedactionMark): void {
    if (first && kind !== 'page') this.pages.reveal(first);
    else this.pages.goTo(page);
  }

  protected more(): void {
    this.limit.update((limit) => limit + AT_ONCE);
  }
}
