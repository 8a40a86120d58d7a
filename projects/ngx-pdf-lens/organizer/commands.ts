import { computed, inject, Injectable, linkedSignal, signal } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import {
  PdfDocument,
  PdfError,
  PdfExporter,
  PdfPages,
  PdfTranslator,
  ɵasPdfError,
  ɵCertificationGate,
  PdfEvents,
  ɵDocumentState,
} from 'ngx-pdf-lens';
import { Subject } from 'rxjs';
import { pagesUpTo } from './layout';
import { injectTexts } from './messages';
import { PageEditor } from './page-editor';

export interface PasswordRequest {
  readonly fileName: string;
  readonly wasWrong: boolean;
  /** `null` leaves the file out. */
  answer(password: string | null): void;
}

/** The reader's selection of pages, and what buttons, keys and drags do with it. */
@Injectable()
export class Commands {
  private readonly editor = inject(PageEditor);
  private readonly document = inject(PdfDocument);
  private readonly certification = inject(ɵCertificationGate);
  private readonly rules = inject(ɵDocumentState);
  private readonly exporter = inject(PdfExporter);
  private readonly pages = inject(PdfPages);
  private readonly translator = inject(PdfTranslator);
  private readonly t = injectTexts();
  private readonly picked = linkedSignal({
    source: this.document.metadata,
    computation: (): readonly number[] => [],
  });
  private anchor = 1;
  private queue: Promise<unknown> = Promise.resolve();

  readonly failures = new Subject<PdfError>();
  readonly problem = linkedSignal({ source: this.document.metadata, computation: () => '' });
  readonly status = signal('');
  readonly locked = signal<PasswordRequest | null>(null);
  /** In ascending order. Until the reader picks pages, it is the current one. */
  readonly selection = computed(() => (this.picked().length ? this.picked() : [this.pages.page()]));
  readonly selected = computed(() => new Set(this.selection()));
  readonly canMoveUp = computed(() => (this.selection().at(-1) ?? 0) > this.selection().length);
  readonly canMoveDown = computed(
    () => this.selection()[0] <= this.document.pageCount() - this.selection().length,
  );
  readonly canDelete = computed(() => this.selection().length < this.document.pageCount());

  constructor() {
    inject(PdfEvents)
      .on('closed')
      .pipe(takeUntilDestroyed())
      .subscribe(() => this.locked()?.answer(null));
  }

  select(page: number, how: 'only' | 'toggle' | 'range' | 'keep'): void {
    if (!this.picked().length) this.anchor = this.pages.page();
    const from = Math.min(this.anchor, page);
    const to = Math.max(this.anchor, page);
    const was = this.selected();
    const rules = {
      only: () => false,
      keep: (other: number) => was.has(other),
      toggle: (other: number) => was.has(other) !== (other === page),
      range: (other: number) => other >= from && other <= to,
    };
    this.picked.set(this.pages.availablePages().filter(rules[how]));
    if (how === 'toggle') this.anchor = page;
    this.pages.goTo(page);
  }

  /** The current page is selected by default, so the first Space only holds on to it. */
  toggleCurrent(): void {
    this.select(this.pages.page(), this.picked().length ? 'toggle' : 'keep');
  }

  get hasPicked(): boolean {
    return this.picked().length > 0;
  }

  selectAll(): void {
    this.picked.set(this.pages.availablePages());
  }

  step(by: number): void {
    this.run(() => {
      const pages = this.selection();
      const last = this.document.pageCount() - pages.length + 1;
      return this.move(pages, Math.max(1, Math.min(pages[0] + by, last)));
    });
  }

  /** Moves the selection to just before a page. */
  dropBefore(page: number): void {
    const pages = this.selection();
    this.run(() => this.move(pages, page - pages.filter((other) => other < page).length));
  }

  delete(): void {
    this.run(async () => this.canDelete() && this.editor.delete(this.selection()));
  }

  rotate(degrees: number): void {
    this.run(async () => {
      const picked = this.picked();
      await this.editor.rotate(this.selection(), degrees);
      this.picked.set(picked);
    });
  }

  duplicate(): void {
    this.run(async () => {
      const pages = this.selection();
      await this.editor.duplicate(pages);
      this.selectRun(pages[pages.length - 1] + 1, pages.length);
    });
  }

  insertBlank(): void {
    this.run(async () => {
      const at = (this.selection().at(-1) ?? 0) + 1;
      await this.editor.insertBlank({ at });
      this.selectRun(at, 1);
    });
  }

  async extract(): Promise<void> {
    // A redaction that is applied first clears the selection.
    const pages = this.selection();
    if (!(await this.rules.mayGiveOut())) return;
    this.run(async () => {
      const name = this.document.fileName().replace(/\.pdf$/i, '');
      const suffix = pages.length > 1 ? `${pages[0]}-${pages.at(-1)}` : pages[0];
      this.exporter.downloadFile(await this.editor.extract(pages), `${name}-${suffix}.pdf`);
    }, false);
  }

  /** Inserts PDFs and pictures. */
  merge(files: readonly File[], before = (this.selection().at(-1) ?? 0) + 1): void {
    this.run(async () => {
      const count = this.document.pageCount();
      const added = () => this.document.pageCount() - count;
      for (const file of files) {
        if (file.type.startsWith('image/')) await this.editor.insertPictures([file], before + added());
        else await this.mergeLocked(file, before + added());
      }
      if (added()) this.selectRun(before, added());
    });
  }

  travel(direction: 'undo' | 'redo'): void {
    this.run(() => this.editor.travel(direction));
  }

  /** Merges a file, and asks for its password for as long as the reader gives wrong ones. */
  private async mergeLocked(file: File, at: number, password?: string): Promise<void> {
    try {
      await this.editor.merge(file, { at, password });
    } catch (error) {
      if (!(error instanceof PdfError) || !['password-required', 'wrong-password'].includes(error.code))
        throw error;
      const given = await new Promise<string | null>((answer) =>
        this.locked.set({ fileName: file.name, wasWrong: password !== undefined, answer }),
      );
      this.locked.set(null);
      if (given !== null) await this.mergeLocked(file, at, given);
    }
  }

  private async move(pages: readonly number[], to: number): Promise<void> {
    await this.editor.move(pages, to);
    this.selectRun(to, pages.length);
  }

  private selectRun(first: number, length: number): void {
    this.anchor = first;
    this.picked.set(length > 1 ? pagesUpTo(length).map((offset) => first + offset - 1) : []);
    if (this.pages.page() < first || this.pages.page() >= first + length) this.pages.goTo(first);
  }

  /** A key that is pressed while a change is under way acts on the selection as that change leaves it. */
  private run(work: () => Promise<unknown>, changesPages = true): void {
    if (changesPages && !this.certification.passes('modify', () => this.run(work))) return;
    this.queue = this.queue.then(async () => {
      this.problem.set('');
      this.status.set('');
      try {
        await work();
        this.status.set(
          this.t('organizer.done', { page: this.pages.page(), total: this.document.pageCount() }),
        );
      } catch (cause) {
        const error = ɵasPdfError(cause);
        if (error.code === 'no-document') return;
        this.problem.set(`${this.t('organizer.failed')} ${this.translator.describe(error)}`);
        this.failures.next(error);
      }
    });
  }
}
