import { inject, Injectable, type Signal } from '@angular/core';
import {
  PdfDocument,
  PdfExporter,
  PdfPages,
  PdfPanels,
  ɵDocumentState,
  type ɵPluginAction,
  ɵfocusedElement,
} from 'ngx-pdf-lens';
import { PATHS } from './icon';
import { injectTexts } from './messages';
import { SelectionTracker } from './selection';
import { HighlightStore } from './store';

interface Owner {
  readonly readonly: Signal<boolean>;
  readonly notes: Signal<boolean>;
  readonly colors: Signal<readonly string[]>;
  exportMarkdown(): string;
}

/** What the reader can do with a selection and with the notes, from the popup, the tab or a toolbar. */
@Injectable()
export class HighlightActions {
  private readonly document = inject(PdfDocument);
  private readonly exporter = inject(PdfExporter);
  private readonly rules = inject(ɵDocumentState);
  private readonly pages = inject(PdfPages);
  private readonly panels = inject(PdfPanels);
  private readonly store = inject(HighlightStore);
  private readonly tracker = inject(SelectionTracker);
  private readonly t = injectTexts();
  /** The component sets this as it is made. */
  owner!: Owner;

  readonly isReadonly = () => this.owner.readonly() || !this.rules.appAllows('annotate');
  private readonly canAdd = () => !!this.tracker.selection() && !this.isReadonly();

  readonly all: readonly ɵPluginAction[] = [
    this.action('add', this.canAdd, () => this.highlight(this.owner.colors().at(0))),
    this.action(
      'note',
      () => this.canAdd() && this.owner.notes(),
      () => this.addNote(),
    ),
    this.action(
      'copy',
      () => !!this.tracker.selection()?.text,
      () => void this.copy(),
    ),
    this.action(
      'export',
      () => this.document.allows('download') && this.store.current().length > 0,
      () => this.download(),
    ),
  ];

  /** Ends the selection, and with it the popup. */
  readonly close = () => {
    if (ɵfocusedElement()?.closest('pdf-selection-popup')) this.pages.focus();
    this.tracker.clear();
  };

  highlight(color: string | undefined): string | undefined {
    const selection = this.tracker.selection();
    const added = selection && this.store.addFrom(selection, color);
    this.close();
    return added?.id;
  }

  private addNote(): void {
    const id = this.highlight(this.owner.colors().at(0)) ?? null;
    this.store.selectedId.set(id);
    this.store.editingId.set(id);
    this.panels.showSidebar('notes');
  }

  private async copy(): Promise<void> {
    // Over plain HTTP there is no clipboard API, and the selection itself is copied.
    const copying = navigator.clipboard?.writeText(this.tracker.selection()?.text ?? '') ?? Promise.reject();
    await copying.catch(() => document.execCommand('copy'));
    this.close();
  }

  private download(): void {
    const file = new Blob([this.owner.exportMarkdown()], { type: 'text/markdown' });
    this.exporter.downloadFile(file, this.document.fileName().replace(/\.pdf$/i, '.md'));
  }

  private action(
    name: 'add' | 'note' | 'copy' | 'export',
    isEnabled: () => boolean,
    run: () => void,
  ): ɵPluginAction {
    return {
      name: `highlights.${name}`,
      path: PATHS[name],
      label: () => this.t(name === 'add' ? 'highlights.highlight' : `highlights.${name}`),
      defaults: { section: 'end', order: 1040, priority: 42 },
      isEnabled,
      run,
    };
  }
}
