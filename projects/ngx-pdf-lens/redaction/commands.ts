import { computed, DestroyRef, inject, Injectable, linkedSignal, signal, untracked } from '@angular/core';
import {
  PdfDocument,
  type PdfError,
  PdfExporter,
  PdfFindController,
  PdfPages,
  PdfScreen,
  PdfText,
  PdfTranslator,
  ɵasPdfError,
  ɵCertificationGate,
  ɵDocumentState,
  ɵselectedText,
} from 'ngx-pdf-lens';
import { Subject } from 'rxjs';
import { toJson } from './file-format';
import { Marker } from './marker';
import { injectTexts } from './messages';
import type { PdfRedactionPattern } from './patterns';
import { Redactor } from './redactor';
import { MarkStore } from './store';
import type { PdfRedactionMark, PdfRedactionReport, PdfRedactionTarget } from './types';

export type Tool = 'text' | 'area';

/** What the reader is being asked or told. `answer` says whether a download or a print goes on. */
export type Dialog =
  | { readonly kind: 'confirm' }
  | { readonly kind: 'pending'; answer(goesOn: boolean): void }
  | { readonly kind: 'done'; readonly report: PdfRedactionReport; answer?(goesOn: boolean): void }
  | { readonly kind: 'failed'; readonly error: PdfError };

/** What the reader's buttons and gestures do. Nobody awaits them, so their outcome is shown. */
@Injectable()
export class Commands {
  private readonly state = inject(ɵDocumentState);
  private readonly document = inject(PdfDocument);
  private readonly exporter = inject(PdfExporter);
  private readonly certification = inject(ɵCertificationGate);
  private readonly find = inject(PdfFindController);
  private readonly pages = inject(PdfPages);
  private readonly screen = inject(PdfScreen);
  private readonly text = inject(PdfText);
  private readonly translator = inject(PdfTranslator);
  private readonly store = inject(MarkStore);
  private readonly marker = inject(Marker);
  private readonly redactor = inject(Redactor);
  private readonly t = injectTexts();
  private readonly waiting = signal(0);

  /** The component sets this as it is made. */
  label: () => string = () => '';
  readonly failures = new Subject<PdfError>();
  readonly applied = new Subject<PdfRedactionReport>();
  readonly allowed = computed(() => this.document.allows('modify') && !this.state.current()?.proxy.isPureXfa);
  readonly tool = linkedSignal({ source: this.state.current, computation: (): Tool | null => null });
  readonly status = linkedSignal({ source: this.state.current, computation: () => '' });
  readonly dialog = signal<Dialog | null>(null);
  readonly isMarking = computed(() => this.waiting() > 0);
  readonly canApply = computed(
    () => this.allowed() && (this.store.accepted().length > 0 || this.store.searchTerms().length > 0),
  );

  constructor() {
    const destroyRef = inject(DestroyRef);
    this.state.gates.add(() => this.askAboutMarks(), destroyRef);
    destroyRef.onDestroy(() => {
      this.redactor.cancel();
      this.close();
    });
  }

  mark(target: PdfRedactionTarget): void {
    this.run(() => this.marker.mark([target], {}));
  }

  markPage(): void {
    this.mark({ page: this.pages.page() });
  }

  /** Says whether there was a selection. */
  async markSelection(): Promise<boolean> {
    const element = this.screen.element();
    // The viewer reports a document that has closed or lost its bytes.
    const selected = element && (await ɵselectedText(element, this.text).catch(() => null));
    if (!selected) return false;
    getSelection()?.removeAllRanges();
    this.run(() => this.marker.mark(selected.ranges, {}));
    return true;
  }

  markMatches(): void {
    const request = this.find.request();
    if (!request) return;
    // The findbar shows what a search finds without spaces, if it finds nothing with them.
    this.run(async () => {
      const { query, options } = request;
      const isLoose =
        !(await this.find.locate(query, options)).matches.length && this.find.matches().length > 0;
      return this.marker.markMatches(query, isLoose ? { ...options, ignoreWhitespace: true } : options);
    });
  }

  markPattern(name: PdfRedactionPattern): void {
    this.run(() => this.marker.markPattern(name, {}));
  }

  export(): string {
    return untracked(() => toJson(this.store.marks(), this.store.searchTerms(), this.document.pageCount()));
  }

  download(): void {
    const name = this.document.fileName().replace(/\.pdf$/i, '-marks.json');
    this.exporter.downloadFile(new Blob([this.export()], { type: 'application/json' }), name);
  }

  confirm(): void {
    if (this.certification.passes('modify', () => this.confirm())) this.dialog.set({ kind: 'confirm' });
  }

  async apply(): Promise<PdfRedactionReport> {
    const report = await this.redactor.apply(this.label());
    this.applied.next(report);
    return report;
  }

  /** Applies the marks for the reader. A download or a print that has waited goes on after the report. */
  async applyAndTell(): Promise<void> {
    const asked = this.dialog();
    const answer = asked?.kind === 'pending' ? asked.answer : undefined;
    this.dialog.set(null);
    try {
      this.dialog.set({ kind: 'done', report: await this.apply(), answer });
    } catch (cause) {
      answer?.(false);
      const error = ɵasPdfError(cause);
      if (cause instanceof DOMException || error.code === 'no-document') return;
      this.dialog.set({ kind: 'failed', error });
      this.failures.next(error);
    }
  }

  close(goesOn = false): void {
    const dialog = this.dialog();
    this.dialog.set(null);
    if (dialog && 'answer' in dialog) dialog.answer?.(goesOn);
  }

  private askAboutMarks(): Promise<boolean> | undefined {
    if (!this.store.accepted().length) return undefined;
    this.close();
    const { signal } = this.state.require();
    return new Promise((answer) => {
      const dialog = { kind: 'pending', answer } as const;
      this.dialog.set(dialog);
      signal.addEventListener('abort', () => this.dialog() === dialog && this.close());
    });
  }

  private run(work: () => Promise<readonly PdfRedactionMark[]>): void {
    this.status.set('');
    this.waiting.update((count) => count + 1);
    work()
      .then(
        (marks) => this.status.set(this.t('redaction.found', { count: marks.length })),
        (cause: unknown) => {
          const error = ɵasPdfError(cause);
          if (error.code === 'no-document') return;
          this.status.set(this.translator.describe(error));
          this.failures.next(error);
        },
      )
      .finally(() => this.waiting.update((count) => count - 1));
  }
}
