import type { PdfEngineContext } from 'ngx-pdf-lens';
import type { PdfFormData, PdfFormProblem, PdfFormValue } from '../types';
import { checkValue, type Entries, impossibleValue, isSame, unknownName } from '../values';
import { readAcroForm } from './acro-fields';
import type { Field, Form } from './field';
import { type ScriptHost, Scripts } from './scripts';
import { type Entry, Store } from './store';
import { Widgets } from './widgets';
import { readXfaForm } from './xfa-fields';

/** What a form needs of the viewer that shows it. */
export interface FormHost extends ScriptHost {
  pageElement(page: number): HTMLElement | null;
  isLocked(): boolean;
  /** A stored value has changed, by anyone's doing. */
  written(): void;
  /** Scripts have changed a value in answer to the reader. */
  edited(): void;
}

/** The form of one open document. */
export class OpenForm {
  readonly widgets: Widgets;
  readonly scripts: Scripts;
  /** Settles once the fields are known. */
  readonly reading: Promise<void>;
  /** Fires `drawn` when a page has got its widgets. */
  readonly drawn = new EventTarget();
  private readonly store: Store;
  private readonly drawnPages = new Set<number>();
  private form: Form = { fields: [], triggers: [] };
  private byName = new Map<string, Field>();

  constructor(
    document: PdfEngineContext['document'],
    private readonly host: FormHost,
    /** Aborts when the document closes. */
    readonly signal: AbortSignal,
  ) {
    this.store = new Store(document, () => host.written());
    this.widgets = new Widgets(this.store, (page) => host.pageElement(page));
    this.scripts = new Scripts(document, this.store, this.widgets, host);
    this.reading = (async () => {
      this.form = document.isPureXfa ? readXfaForm(document) : await readAcroForm(document);
      this.byName = new Map(this.fields.map((field) => [field.info.name, field]));
      for (const page of this.drawnPages) this.refresh(page);
    })();
  }

  get fields(): readonly Field[] {
    return this.form.fields;
  }

  /** A name may come composed or decomposed, depending on the system that wrote it. */
  find(name: string): Field | undefined {
    return [name, name.normalize('NFC'), name.normalize('NFD')]
      .map((one) => this.byName.get(one))
      .find(Boolean);
  }

  values(): PdfFormData {
    return Object.fromEntries(this.fields.map((field) => [field.info.name, this.store.read(field)]));
  }

  /** The values that differ from the file's. */
  edits(): Entries {
    const values = this.values();
    return this.fields.flatMap(({ info: { name }, initial }) =>
      isSame(values[name], initial) ? [] : [[name, values[name]] as const],
    );
  }

  /** Follows pdf.js's viewer of this document. */
  attach({ eventBus, signal }: PdfEngineContext): void {
    for (const event of ['annotationlayerrendered', 'xfalayerrendered'])
      eventBus.on(event, ({ pageNumber }: { pageNumber: number }) => this.refresh(pageNumber), { signal });
    eventBus.on('dispatcheventinsandbox', ({ detail }: { detail: Entry }) => this.runScripts(detail), {
      signal,
    });
  }

  /** Sets the values that are possible, and tells of the others. */
  set(entries: Entries): PdfFormProblem[] {
    const problems: PdfFormProblem[] = [];
    const changes = new Map<Field, PdfFormValue>();
    for (const [name, given] of entries) {
      const field = this.find(name);
      if (!field) problems.push(unknownName(name, this.byName.keys()));
      if (!field || given === undefined || isSame(given, this.store.read(field))) continue;
      // The file's own value is always possible, even where it breaks the field's rules.
      const checked = isSame(given, field.initial) ? { value: field.initial } : checkValue(field.info, given);
      if ('fault' in checked) problems.push(impossibleValue(name, given, checked.fault));
      else changes.set(field, checked.value);
    }
    return [...problems, ...this.write(changes)];
  }

  reset(to: 'initial' | 'fallback'): void {
    this.write(new Map(this.fields.map((field) => [field, field[to]])));
  }

  /** Gives all of a field's widgets its value. pdf.js does that for neither choices nor XFA. */
  spread(name: string): void {
    const field = this.find(name);
    if (!field || field.widgets.length < 2) return;
    this.store.write(field, this.store.read(field));
    this.widgets.show(field);
  }

  updateLocks(): void {
    for (const page of this.drawnPages) this.widgets.lock(page, this.host.isLocked(), this.form.triggers);
  }

  private write(changes: ReadonlyMap<Field, PdfFormValue>): PdfFormProblem[] {
    const problems: PdfFormProblem[] = [];
    const put = (field: Field, value: PdfFormValue) => {
      this.store.write(field, value);
      this.widgets.show(field);
      this.scripts.commit(field);
    };
    // What differs is settled first, or a total that was just calculated would give way to the old one in `changes`.
    for (const [field, value] of [...changes].filter(
      ([field, value]) => !isSame(value, this.store.read(field)),
    )) {
      const before = this.store.read(field);
      put(field, value);
      // A script refuses a value by emptying the field.
      if (!value || this.store.read(field) !== '') continue;
      problems.push(impossibleValue(field.info.name, value, "The form's script refuses it"));
      put(field, before);
    }
    return problems;
  }

  private runScripts(event: Entry): void {
    const before = this.values();
    this.scripts.handle(event);
    if (!isSame(before, this.values())) this.host.edited();
  }

  private refresh(page: number): void {
    this.drawnPages.add(page);
    this.host.quietly(() => {
      for (const field of this.fields) {
        const stored = field.widgets.filter(({ id, page: on }) => on === page && this.store.entry(id));
        if (stored.length) this.widgets.show(field, stored);
      }
    });
    this.widgets.lock(page, this.host.isLocked(), this.form.triggers);
    this.drawn.dispatchEvent(new Event('drawn'));
  }
}
