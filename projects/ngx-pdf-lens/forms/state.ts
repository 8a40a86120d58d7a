import { computed, DestroyRef, effect, inject, Injectable, NgZone, signal, untracked } from '@angular/core';
import {
  PdfDocument,
  PdfEngine,
  type PdfEngineContext,
  PdfError,
  PdfEvents,
  PdfExporter,
  PdfPages,
  PdfPrinter,
  type PdfSignatureField,
  ɵDocumentState,
  ɵreadSignatureFields,
} from 'ngx-pdf-lens';
import { Subject } from 'rxjs';
import { isHidden } from './seam/field';
import { type FormHost, OpenForm } from './seam/open-form';
import type { PdfFormData, PdfFormField, PdfFormInput, PdfFormProblem } from './types';
import { type Entries, isSame } from './values';

/** Values that the app does not have yet. They are an edit unless scripts or another document brought them about. */
interface Snapshot {
  readonly values: PdfFormData;
  readonly isEdit: boolean;
}

interface Session {
  readonly form: OpenForm;
  readonly signal: AbortSignal;
  /** Settles once the fields are read and the bound values are in. */
  ready: Promise<unknown>;
  hasScripts?: boolean;
}

/** pdf.js wires its widgets for scripts if it has a manager. We do that manager's work ourselves. */
const IDLE_MANAGER = { setViewer: () => undefined, setDocument: () => undefined };

const closed = () => new PdfError('no-document', 'No document is open, or it was closed meanwhile.');

/** Keeps the app's values and the open document's in step. */
@Injectable()
export class FormState {
  private readonly document = inject(PdfDocument);
  private readonly rules = inject(ɵDocumentState);
  private readonly engine = inject(PdfEngine);
  private readonly pages = inject(PdfPages);
  private readonly printer = inject(PdfPrinter);
  private readonly exporter = inject(PdfExporter);
  private readonly zone = inject(NgZone);
  private session?: Session;
  /** The app's values, which each document gets until the reader edits them. */
  private bound: PdfFormInput | null = null;
  /** Values on their way to a rewritten file. pdf.js writes neither a password nor an emptied radio group. */
  private carried?: Entries;
  private lastSent?: PdfFormData;
  private timer?: ReturnType<typeof setTimeout>;
  private isEdit = false;
  private isQuiet = false;

  readonly signatureFields = signal<readonly PdfSignatureField[]>([]);
  /** `null` until the fields are read. */
  readonly fields = signal<readonly PdfFormField[] | null>(null);
  readonly values = signal<PdfFormData>({});
  readonly readOnly = signal(false);
  readonly disabled = signal(false);
  /** What a signal form says of its field. */
  readonly isFieldReadOnly = signal(false);
  runsScripts = false;
  readonly snapshots = new Subject<Snapshot>();
  readonly problems = new Subject<readonly PdfFormProblem[]>();
  readonly alerts = new Subject<string>();
  readonly failures = new Subject<PdfError>();
  private readonly isLocked = computed(
    () => this.readOnly() || this.disabled() || this.isFieldReadOnly() || !this.rules.appAllows('fillForms'),
  );

  constructor() {
    const events = inject(PdfEvents);
    let lifetime: AbortController | undefined;
    events.on('loaded').subscribe(() => this.open((lifetime = new AbortController()).signal));
    events.on('closed').subscribe(({ isRewritten }) => {
      this.carried = isRewritten && (this.readForm()?.edits() ?? this.carried);
      if (isRewritten && this.rules.rewrite?.isRedacted) this.forgetValues();
      lifetime?.abort(closed());
      clearTimeout(this.timer);
      this.session = undefined;
      this.timer = undefined;
      this.isEdit = false;
      this.fields.set(null);
      this.signatureFields.set([]);
      this.values.set({});
    });
    this.engine.extend((context) => this.attach(context), inject(DestroyRef));
    effect(() => {
      this.isLocked();
      this.session?.form.updateLocks();
    });
    effect(() => {
      const page = this.pages.page();
      untracked(() => this.turnTo(page));
    });
  }

  /** Whether keys have to bypass pdf.js, which holds them back for scripts that are not running. */
  get awaitsScripts(): boolean {
    return !!this.session?.hasScripts && !this.session.form.scripts.isRunning;
  }

  isHidden(name: string): boolean {
    const field = this.readForm()?.find(name);
    const storage = untracked(this.engine.document)?.annotationStorage;
    return !!field && !!storage && isHidden(field, storage);
  }

  /** The form, once it is read. */
  async whenReady(): Promise<OpenForm> {
    const { session } = this;
    if (!session) throw closed();
    await session.ready;
    session.signal.throwIfAborted();
    return session.form;
  }

  /** Takes the app's values. With none, the form goes back to the file's. */
  bind(values: PdfFormInput | null): void {
    if (values && values === this.lastSent) return;
    this.bound = values;
    this.lastSent = undefined;
    this.carried = undefined;
    const form = this.readForm();
    if (form && values) this.report(this.set(form, Object.entries(values)));
    else if (form) this.silently(form, () => form.reset('initial'));
  }

  /** Sets values that the app knows of. It hears only of what scripts make of them. */
  set(form: OpenForm, entries: Entries): PdfFormProblem[] {
    const before = untracked(this.values);
    const problems = this.silently(form, () => form.set(entries));
    const given = new Set(entries.map(([name]) => form.find(name)?.info.name));
    const values = untracked(this.values);
    // Later, since bound values arrive in the middle of change detection.
    if (Object.keys(values).some((name) => !given.has(name) && !isSame(values[name], before[name])))
      queueMicrotask(() => values === this.values() && this.send({ values, isEdit: this.isEdit }));
    return problems;
  }

  /** Makes a change that counts as the reader's. */
  edit<T>(form: OpenForm, work: () => T): T {
    this.rules.requireAppPermission('fillForms');
    const before = form.values();
    const result = this.quietly(work);
    if (!isSame(before, form.values())) this.edited();
    this.flush();
    return result;
  }

  /** Tells the app of what has changed since it last heard, all at once. */
  flush(): void {
    const form = this.readForm();
    if (!form || this.timer === undefined) return;
    const before = untracked(this.values);
    const values = form.values();
    const isEdit = this.isEdit;
    const changed = Object.keys(values).filter((name) => !isSame(values[name], before[name]));
    this.quietly(() => changed.forEach((name) => form.spread(name)));
    clearTimeout(this.timer);
    this.timer = undefined;
    this.isEdit = false;
    if (!changed.length) return;
    this.values.set(values);
    this.send({ values, isEdit });
  }

  /** The redacted file has the values that are left, and the app is to hear of those. */
  private forgetValues(): void {
    this.carried = undefined;
    this.bound = null;
    this.lastSent = untracked(this.values);
  }

  private readForm(): OpenForm | undefined {
    return untracked(this.fields) ? this.session?.form : undefined;
  }

  private open(signal: AbortSignal): void {
    const document = untracked(this.engine.document);
    if (!document) return;
    const form = new OpenForm(document, this.host(signal), signal);
    this.session = { form, signal, ready: Promise.resolve() };
    this.prepare(this.session, async () => {
      const [signatureFields] = await Promise.all([ɵreadSignatureFields(document), form.reading]);
      signal.throwIfAborted();
      this.signatureFields.set(signatureFields);
      this.start(form);
    });
  }

  private start(form: OpenForm): void {
    const { bound, carried, lastSent } = this;
    this.carried = undefined;
    this.fields.set(form.fields.map(({ info }) => info));
    // The reader may have been quicker than we were.
    const early = new Map(form.edits());
    const wanted = carried?.filter(([name]) => form.find(name)) ?? Object.entries(bound ?? {});
    this.report(this.silently(form, () => form.set(wanted.filter(([name]) => !early.has(name)))));
    const values = untracked(this.values);
    if (early.size) this.send({ values, isEdit: true });
    else if (!bound && lastSent && !isSame(lastSent, values)) this.send({ values, isEdit: false });
    this.isEdit = false;
  }

  /** Adds a step that saving, printing and our own methods wait for. pdf.js never answers once a document has closed. */
  private prepare(session: Session, step: () => Promise<void>): void {
    const { signal, ready } = session;
    const done = new Promise<void>((resolve, reject) => {
      signal.addEventListener('abort', () => resolve());
      ready.then(step).then(resolve, reject);
    });
    session.ready = done.catch((cause: unknown) => signal.aborted || this.fail(cause));
    this.document.holdOutput(session.ready);
  }

  private attach(context: PdfEngineContext): Record<string, unknown> {
    const { session } = this;
    session?.form.attach(context);
    if (session && session.hasScripts === undefined && (session.hasScripts = this.runsScripts)) {
      const { form, signal } = session;
      this.prepare(session, async () => {
        await form.scripts.start(form.fields, context.assetsUrl, this.document.fileName(), signal);
        this.flush();
        this.turnTo(this.pages.page());
      });
    }
    return session?.hasScripts ? { scriptingManager: IDLE_MANAGER } : {};
  }

  private turnTo(page: number): void {
    // The page area reports a page that cannot be read.
    this.zone.runOutsideAngular(() => this.session?.form.scripts.turnTo(page).catch(() => undefined));
  }

  private host(signal: AbortSignal): FormHost {
    return {
      pageElement: (page) => (signal.aborted ? null : this.pages.elementOf(page)),
      isLocked: () => untracked(this.isLocked),
      quietly: (work) => signal.aborted || this.quietly(work),
      written: () => signal.aborted || this.written(),
      edited: () => this.edited(),
      alert: (message) => this.zone.run(() => this.alerts.next(message)),
      command: (name, value) => this.run(name, value),
    };
  }

  private run(command: string, value: unknown): void {
    const { pages } = this;
    const commands = new Map<string, () => unknown>([
      ['print', () => this.printer.print()],
      ['SaveAs', () => this.exporter.download()],
      ['page-num', () => pages.goTo(Number(value) + 1)],
      ['FirstPage', () => pages.first()],
      ['PrevPage', () => pages.previous()],
      ['NextPage', () => pages.next()],
      ['LastPage', () => pages.last()],
    ]);
    // After the script has ended, with all that it changes.
    Promise.resolve()
      .then(commands.get(command))
      .catch((cause: unknown) => this.fail(cause));
  }

  private written(): void {
    this.isEdit ||= !this.isQuiet;
    this.timer ??= this.zone.runOutsideAngular(() => setTimeout(() => this.flush()));
  }

  private edited(): void {
    this.isEdit = true;
    this.document.markChanged();
  }

  private quietly<T>(work: () => T): T {
    const wasQuiet = this.isQuiet;
    this.isQuiet = true;
    try {
      return this.zone.runOutsideAngular(() => this.document.withoutMarking(work));
    } finally {
      this.isQuiet = wasQuiet;
    }
  }

  private silently<T>(form: OpenForm, work: () => T): T {
    const result = this.quietly(work);
    this.values.set(form.values());
    return result;
  }

  private send(snapshot: Snapshot): void {
    if (snapshot.isEdit) this.bound = null;
    this.lastSent = snapshot.values;
    this.zone.run(() => this.snapshots.next(snapshot));
  }

  private report(problems: readonly PdfFormProblem[]): void {
    if (problems.length) queueMicrotask(() => this.zone.run(() => this.problems.next(problems)));
  }

  private fail(cause: unknown): void {
    const error =
      cause instanceof PdfError
        ? cause
        : new PdfError('damaged', `The form cannot be read (${cause}).`, cause);
    this.zone.run(() => this.failures.next(error));
  }
}
