import {
  booleanAttribute,
  computed,
  Directive,
  effect,
  ElementRef,
  forwardRef,
  inject,
  Injector,
  input,
  isDevMode,
  type OnChanges,
  type SimpleChanges,
  untracked,
} from '@angular/core';
import { outputFromObservable } from '@angular/core/rxjs-interop';
import {
  type ControlValueAccessor,
  NG_VALIDATORS,
  NG_VALUE_ACCESSOR,
  NgControl,
  type ValidationErrors,
  type Validator,
} from '@angular/forms';
import { PdfDocument, PdfError, type PdfImportInput, PdfPages, ɵPLAYER } from 'ngx-pdf-lens';
import { map } from 'rxjs';
import { focusWidget } from './seam/focus';
import { passErrorsOn, signalFieldOf } from './seam/signal-field';
import { writeJson } from './formats/json';
import { readEntries } from './formats/read';
import { writeXfdf } from './formats/xfdf';
import { FormState } from './state';
import type { PdfFormData, PdfFormInput, PdfFormProblem } from './types';
import { isEmpty, isSame, unknownName } from './values';

const LAYERS = '.annotationLayer, .xfaLayer';

/**
 * Binds the fields of a PDF by name, on their own or as an Angular form control.
 *
 * ```html
 * <pdf-viewer src="order.pdf" [(formData)]="order" />
 * <pdf-viewer src="order.pdf" [formControl]="control" #form="pdfForm" />
 * <pdf-viewer src="order.pdf" [formField]="checkout.order" formValidate />
 * ```
 */
@Directive({
  selector: `pdf-viewer[pdfForm], pdf-viewer[formData], pdf-viewer[formReadOnly], pdf-viewer[formScripts],
    pdf-viewer[formControl], pdf-viewer[formControlName], pdf-viewer[ngModel], pdf-viewer[formField]`,
  exportAs: 'pdfForm',
  providers: [
    FormState,
    { provide: NG_VALUE_ACCESSOR, useExisting: forwardRef(() => PdfForm), multi: true },
    { provide: NG_VALIDATORS, useExisting: forwardRef(() => PdfForm), multi: true },
  ],
  host: {
    '(input)': 'eventEnded($event)',
    '(change)': 'eventEnded($event)',
    '(focusout)': 'focusLeft($event)',
  },
})
export class PdfForm implements ControlValueAccessor, OnChanges, Validator {
  private readonly state = inject(FormState);
  private readonly document = inject(PdfDocument);
  private readonly pages = inject(PdfPages);
  private readonly injector = inject(Injector);
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private changed?: (values: PdfFormData) => void;
  private touched?: () => void;
  private validityChanged?: () => void;
  private reported: ValidationErrors | null = null;
  private goingTo?: AbortController;

  /** Values by field name. Fields that it does not name stay as they are. Two-way. */
  readonly formData = input<PdfFormInput | null>();
  /** Keeps the reader from changing any field. */
  readonly formReadOnly = input(false, { transform: booleanAttribute });
  /** Runs the form's calculations and formats, in a sandbox. It is read when a document opens. */
  readonly formScripts = input(false, { transform: booleanAttribute });
  /** Makes the Angular form control invalid while a required field is empty. The error is `requiredFields: { names }`, or `formNotRead` until the fields are known. */
  readonly formValidate = input(false, { transform: booleanAttribute });

  /** All values, once for each edit. */
  readonly formDataChange = outputFromObservable(this.state.snapshots.pipe(map(({ values }) => values)));
  /** Some of the bound values could not be set. The others were. */
  readonly formProblems = outputFromObservable(this.state.problems);
  /** A script has a message for the reader. */
  readonly formAlert = outputFromObservable(this.state.alerts);
  /** The fields could not be read, or the scripts could not start. */
  readonly formFailed = outputFromObservable(this.state.failures);

  /** Whether the fields of the open document are read. */
  readonly ready = computed(() => !!this.state.fields());
  /** The fields, by page. */
  readonly fields = computed(() => this.state.fields() ?? []);
  /** The places for signatures, by page. They have no value, so they are not among `fields`. */
  readonly signatureFields = this.state.signatureFields.asReadonly();
  /** The values of all fields. */
  readonly values = this.state.values.asReadonly();
  /** The names of the required fields that are empty, and that the reader can fill in. */
  readonly missing = computed<readonly string[]>(() =>
    this.fields()
      .filter(({ name, required, readOnly }) => required && !readOnly && isEmpty(this.values()[name]))
      .map(({ name }) => name)
      .filter((name) => !this.state.isHidden(name)),
  );
  private readonly errors = computed<ValidationErrors | null>(() => {
    if (!this.formValidate()) return null;
    if (!this.ready() && this.document.status() !== 'empty') return { formNotRead: true };
    const names = this.missing();
    return names.length ? { requiredFields: { names } } : null;
  });

  constructor() {
    const { state } = this;
    state.snapshots.subscribe(({ values, isEdit }) =>
      isEdit ? this.changed?.(values) : this.follow(values),
    );
    // A document that a spec plays has no fields, so every name would be a problem.
    const warns = isDevMode() && !inject(ɵPLAYER, { optional: true });
    state.problems.subscribe((problems) => {
      if (warns) for (const { message } of problems) console.warn(`ngx-pdf-lens: ${message}`);
    });
    state.failures.subscribe((error) => console.warn('ngx-pdf-lens:', error));
    effect(() => {
      // Validating again makes the control emit, so that happens only for a change.
      if (!isSame(this.errors(), this.reported)) untracked(() => this.validityChanged?.());
    });
    this.element.addEventListener(
      'beforeinput',
      (event) => state.awaitsScripts && isInField(event) && event.stopPropagation(),
      { capture: true },
    );
  }

  /** Passes the inputs on. */
  ngOnChanges(changes: SimpleChanges): void {
    this.state.runsScripts = this.formScripts();
    this.state.readOnly.set(this.formReadOnly());
    if ('formData' in changes) this.state.bind(this.formData() ?? null);
  }

  /** Sets some values, as `formData` does, and gives the problems with any that it could not set. */
  async setValues(values: PdfFormInput): Promise<readonly PdfFormProblem[]> {
    return this.state.set(await this.state.whenReady(), Object.entries(values));
  }

  /** Goes back to the values that the file has, or to the form's defaults. That counts as an edit. */
  async reset(to: 'file' | 'defaults' = 'file'): Promise<void> {
    const form = await this.state.whenReady();
    this.state.edit(form, () => form.reset(to === 'file' ? 'initial' : 'fallback'));
  }

  /** Reads JSON, XFDF or FDF as one edit. It gives the values that could not be set, and rejects for an unreadable file. */
  async importFile(file: PdfImportInput): Promise<readonly PdfFormProblem[]> {
    const [form, entries] = await Promise.all([this.state.whenReady(), readEntries(file)]);
    if (form !== (await this.state.whenReady()))
      throw new PdfError('no-document', 'The document was closed during the import.');
    return this.state.edit(form, () => form.set(entries));
  }

  /** All values, in the versioned JSON format. */
  async exportJson(): Promise<string> {
    return writeJson((await this.state.whenReady()).values());
  }

  /** All values, as XFDF. */
  async exportXfdf(): Promise<string> {
    const values = (await this.state.whenReady()).values();
    return writeXfdf(this.fields(), values, this.document.fileName());
  }

  /** Scrolls to a field, and gives it the focus once its page is drawn. */
  async goTo(name: string): Promise<void> {
    const form = await this.state.whenReady();
    const field = form.find(name);
    if (!field) throw new PdfError('invalid-argument', unknownName(name, Object.keys(this.values())).message);
    const shown = field.widgets.filter(({ hidden }) => !hidden);
    const widget =
      shown.find(({ on }) => on === this.values()[field.info.name]) ?? shown[0] ?? field.widgets[0];
    this.goingTo?.abort();
    this.goingTo = new AbortController();
    await focusWidget(form, widget, { pages: this.pages, document: this.document }, this.goingTo);
  }

  /** For Angular's forms. */
  writeValue(values: PdfFormInput | null): void {
    untracked(() => this.state.bind(values ?? null));
  }

  /** For Angular's forms. */
  registerOnChange(changed: (values: PdfFormData) => void): void {
    this.changed = changed;
    const field = signalFieldOf(this.directive());
    if (!field) return;
    untracked(() => {
      passErrorsOn(field, this.element, () => this.validate(), this.injector);
      effect(() => this.state.isFieldReadOnly.set(field().readonly()), { injector: this.injector });
    });
  }

  /** For Angular's forms. */
  registerOnTouched(touched: () => void): void {
    this.touched = touched;
  }

  /** For Angular's forms. */
  setDisabledState(disabled: boolean): void {
    untracked(() => this.state.disabled.set(disabled));
  }

  /** For Angular's forms. */
  validate(): ValidationErrors | null {
    return (this.reported = this.errors());
  }

  /** For Angular's forms. */
  registerOnValidatorChange(changed: () => void): void {
    this.validityChanged = changed;
  }

  /** By the time that an event has bubbled up to here, pdf.js and the scripts are done with it. */
  protected eventEnded({ type, target }: Event): void {
    const awaitsChange = type === 'input' && (target as Element).matches('[type=checkbox], [type=radio]');
    if (!awaitsChange) this.state.flush();
  }

  protected focusLeft(event: FocusEvent): void {
    // The event also comes when a page is taken away, which may be in the middle of change detection.
    if (isInField(event))
      queueMicrotask(() => {
        this.state.flush();
        this.touched?.();
      });
  }

  /** Updates the control without making it dirty. */
  private follow(values: PdfFormData): void {
    const directive = this.directive();
    const field = signalFieldOf(directive);
    if (field) return untracked(() => field().value.set(values));
    directive?.control?.setValue(values, { emitModelToViewChange: false });
    directive?.viewToModelUpdate(values);
  }

  /** Not injected, since that directive injects this one. */
  private directive(): NgControl | null {
    return this.injector.get(NgControl, null, { self: true });
  }
}

const isInField = ({ target }: Event) => !!(target as Element).closest(LAYERS);
