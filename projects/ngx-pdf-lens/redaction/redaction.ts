import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  ViewEncapsulation,
} from '@angular/core';
import { outputFromObservable } from '@angular/core/rxjs-interop';
import {
  type FindOptions,
  type FindQuery,
  PdfAreaOverlay,
  type PdfImportInput,
  PdfPageOverlay,
  PdfScreen,
  PdfSidebarTab,
  ɵDocumentState,
  ɵIcon,
  ɵPluginActions,
} from 'ngx-pdf-lens';
import { ICON, injectActions, TAB } from './actions';
import { Commands } from './commands';
import { RedactionDialogs } from './dialogs';
import { fromJson } from './file-format';
import { RedactionLayer } from './layer';
import { Marker } from './marker';
import { injectTexts } from './messages';
import { RedactionPanel } from './panel';
import type { PdfRedactionPattern } from './patterns';
import { Redactor } from './redactor';
import { MarkStore } from './store';
import type { PdfRedactionMark, PdfRedactionOptions, PdfRedactionReport, PdfRedactionTarget } from './types';

/**
 * Marks text, areas, pages and the matches of a search, and then removes them from the file for good.
 *
 * ```html
 * <pdf-viewer [src]="file"><pdf-redaction #redaction label="REDACTED" /></pdf-viewer>
 * ```
 */
@Component({
  selector: 'pdf-redaction',
  imports: [
    PdfAreaOverlay,
    PdfPageOverlay,
    PdfSidebarTab,
    RedactionDialogs,
    RedactionLayer,
    RedactionPanel,
    ɵIcon,
    ɵPluginActions,
  ],
  template: `
    <pdf-plugin-actions [actions]="actions" />
    <ng-template pdfPageOverlay let-page><pdf-redaction-layer [page]="page" /></ng-template>
    <ng-template pdfAreaOverlay><pdf-redaction-dialogs /></ng-template>
    @if (canRedact()) {
      <pdf-sidebar-tab #tab order="800" [name]="tabName" [label]="t('redaction.redact')">
        <pdf-icon pdfIcon name="redaction.redact" [path]="icon" />
        @if (tab.active()) {
          <pdf-redaction-panel />
        }
      </pdf-sidebar-tab>
    }
  `,
  styleUrl: './redaction.css',
  providers: [MarkStore, Marker, Redactor, Commands],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PdfRedaction {
  private readonly state = inject(ɵDocumentState);
  private readonly store = inject(MarkStore);
  private readonly marker = inject(Marker);
  private readonly redactor = inject(Redactor);
  private readonly commands = inject(Commands);
  protected readonly t = injectTexts();
  protected readonly actions = injectActions();
  protected readonly tabName = TAB;
  protected readonly icon = ICON;

  /** Written on the box of each mark that has no label of its own. */
  readonly label = input('');

  /** The marks have been applied, and the viewer shows the redacted file. */
  readonly applied = outputFromObservable(this.commands.applied);
  /** Something that the reader asked for has failed. */
  readonly failed = outputFromObservable(this.commands.failures);

  /** Whether a document is open that may be changed. */
  readonly canRedact = this.commands.allowed;
  /** The marks that are not applied yet, by page. */
  readonly marks = this.store.marks;
  /** The share (0 to 1) of applying that is done, or `null`. */
  readonly progress = this.redactor.progress.asReadonly();
  /** Whether there is a change of the marks to undo. */
  readonly canUndo = computed(() => this.store.steps.undo().length > 0);
  /** Whether there is one to redo. */
  readonly canRedo = computed(() => this.store.steps.redo().length > 0);

  constructor() {
    const { commands } = this;
    const screen = inject(PdfScreen);
    commands.label = this.label;
    afterRenderEffect((cleanUp) => {
      const pages = screen.element();
      if (!pages || !commands.tool()) return;
      const inUse = new AbortController();
      const { signal } = inUse;
      const leave = (event: KeyboardEvent) => {
        if (event.key !== 'Escape') return;
        event.stopPropagation();
        commands.tool.set(null);
      };
      pages.addEventListener('keydown', leave, { signal });
      if (commands.tool() === 'text')
        document.addEventListener('pointerup', () => void commands.markSelection(), { signal });
      cleanUp(() => inUse.abort());
    });
  }

  /** Marks stretches of text, areas or whole pages, as one step. */
  mark(
    targets: PdfRedactionTarget | readonly PdfRedactionTarget[],
    options: PdfRedactionOptions = {},
  ): Promise<readonly PdfRedactionMark[]> {
    return this.marker.mark([targets].flat(), options);
  }

  /** Marks all that find gives for a query. Unless `sources` says otherwise, comments are searched too. */
  markMatches(
    query: FindQuery,
    options: FindOptions & PdfRedactionOptions = {},
  ): Promise<readonly PdfRedactionMark[]> {
    return this.marker.markMatches(query, options);
  }

  /** Marks the e-mail addresses, the phone numbers, or the IBANs or card numbers whose checksum is right. */
  markPattern(
    name: PdfRedactionPattern,
    options: Pick<FindOptions, 'pages' | 'sources'> & PdfRedactionOptions = {},
  ): Promise<readonly PdfRedactionMark[]> {
    return this.marker.markPattern(name, options);
  }

  /** Accepts or drops marks. A dropped one stays in the list, and is not applied. */
  setAccepted(ids: string | readonly string[], accepted: boolean): void {
    this.store.setAccepted([ids].flat(), accepted);
  }

  /** Takes marks out of the list. */
  unmark(ids: string | readonly string[]): void {
    this.store.remove([ids].flat());
  }

  /** Takes all marks away, and forgets their searches. */
  clear(): void {
    this.store.clear();
  }

  /** Takes back the last change of the marks. Applying them cannot be undone. */
  undo(): void {
    this.store.travel('undo');
  }

  /** Makes the last undone change again. */
  redo(): void {
    this.store.travel('redo');
  }

  /** The marks in a versioned JSON format. It holds the marked text. */
  exportJson(): string {
    return this.commands.export();
  }

  /** Adds the marks of such a file: all of them, or none if it rejects. */
  async importJson(file: PdfImportInput): Promise<readonly PdfRedactionMark[]> {
    const { proxy, signal } = this.state.require('modify');
    const { marks, terms } = await fromJson(file, proxy.numPages);
    signal.throwIfAborted();
    return this.store.add(marks, terms);
  }

  /** Removes what is marked, and shows the redacted file. If it rejects, nothing has changed. */
  apply(): Promise<PdfRedactionReport> {
    return this.commands.apply();
  }

  /** Stops applying, which then rejects with an `AbortError`. */
  cancel(): void {
    this.redactor.cancel();
  }
}
