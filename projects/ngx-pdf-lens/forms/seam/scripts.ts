import type { PDFDocumentProxy } from 'pdfjs-dist';
import { fieldObjectsOf } from './acro-fields';
import { type Field, isButton, shaped } from './field';
import { loadSandbox, type Sandbox } from './sandbox';
import type { Entry, Store } from './store';
import { tell, type Widgets } from './widgets';

/** What scripts can ask of the viewer. */
export interface ScriptHost {
  quietly(work: () => void): void;
  alert(message: string): void;
  /** `name` is pdf.js's, such as `'print'` or `'NextPage'`. */
  command(name: string, value: unknown): void;
}

const CLICKS = new Set<unknown>(['Action', 'Mouse Up', 'Mouse Down']);

/** Runs a form's scripts. Events are handled at once, so it is always known what led to a change. */
export class Scripts {
  private sandbox?: Sandbox;
  private readerEvent: Entry | null = null;
  private readonly fieldsById = new Map<string, Field>();
  private readonly pagesById = new Map<string, number>();
  private readonly visited = new Set<number>();
  private page?: number;

  constructor(
    private readonly document: PDFDocumentProxy,
    private readonly store: Store,
    private readonly widgets: Widgets,
    private readonly host: ScriptHost,
  ) {}

  get isRunning(): boolean {
    return !!this.sandbox;
  }

  async start(
    fields: readonly Field[],
    assets: string,
    filename: string,
    signal: AbortSignal,
  ): Promise<void> {
    const { document, host } = this;
    if (document.isPureXfa || !(await document.hasJSActions())) return;
    const [objects, calculationOrder, actions, { info }] = await Promise.all([
      fieldObjectsOf(document),
      document.getCalculationOrderIds(),
      document.getJSActions(),
      document.getMetadata(),
    ]);
    const later = (work: () => void) => host.quietly(work);
    const update = (detail: Entry) => this.update(detail);
    const sandbox = await loadSandbox(assets, { later, update, alert: (text) => host.alert(text) }, signal);

    for (const field of fields) for (const { id } of field.widgets) this.fieldsById.set(id, field);
    for (const { id, page } of [...objects.values()].flat()) this.pagesById.set(id, page + 1);
    const edited = fields.filter((field) => String(this.store.read(field)) !== String(field.initial));
    const withEdits = (object: { id: string }) => {
      const field = this.fieldsById.get(object.id);
      if (!field || !edited.includes(field)) return object;
      return { ...object, value: this.store.read(field) || (isButton(field.info) ? 'Off' : '') };
    };
    sandbox.create({
      objects: new Map([...objects].map(([name, widgets]) => [name, widgets.map(withEdits)])),
      calculationOrder,
      appInfo: { platform: navigator.platform, language: navigator.language },
      docInfo: { ...info, filename, baseURL: '', URL: '', numPages: document.numPages, actions },
    });
    this.sandbox = sandbox;
    signal.addEventListener('abort', () => {
      this.sandbox = undefined;
      // The interpreter may be in the middle of the script that led to the closing.
      queueMicrotask(() => sandbox.nukeSandbox());
    });
    this.dispatch({ id: 'doc', name: 'Open' });
    for (const field of edited) this.commit(field);
  }

  /** Passes on what the reader did in a widget. */
  handle(event: Entry): void {
    this.readerEvent = event;
    try {
      this.dispatch(event);
    } finally {
      this.readerEvent = null;
    }
  }

  /** Validates, calculates and formats for a value that was set from code. */
  commit(field: Field): void {
    const { info, widgets } = field;
    const value = this.store.read(field);
    const checked = isButton(info) ? widgets.find((widget) => this.store.isOn(widget)) : undefined;
    const { id } = checked ?? widgets[0];
    // The sandbox has no event that leaves a radio group empty.
    if (info.type === 'radio' && !checked) this.dispatch({ id: 'app', name: 'ResetForm', ids: [id] });
    else this.dispatch({ id, name: 'Validate', value: isButton(info) ? !!checked : (value ?? '') });
  }

  async turnTo(pageNumber: number): Promise<void> {
    if (!this.sandbox || pageNumber === this.page) return;
    if (this.page) this.dispatch({ id: 'page', name: 'PageClose', pageNumber: this.page });
    this.page = pageNumber;
    const actions = await (await this.document.getPage(pageNumber)).getJSActions();
    if (pageNumber !== this.page) return;
    this.dispatch({
      id: 'page',
      name: 'PageOpen',
      pageNumber,
      actions: this.visited.has(pageNumber) ? null : actions,
    });
    this.visited.add(pageNumber);
  }

  private dispatch(event: Entry): void {
    this.host.quietly(() => this.sandbox?.dispatchEvent(event));
  }

  private update({ id, siblings, command, ...detail }: Entry): void {
    const { readerEvent } = this;
    if (id) {
      // Scripts move the focus only in answer to the reader.
      if (!readerEvent) delete detail['focus'];
      for (const one of [id, siblings ?? []].flat()) this.updateWidget(String(one), { ...detail });
    } else if (command === 'error') {
      console.warn('ngx-pdf-lens: a script of the form failed.', detail['value']);
    } else if (CLICKS.has(readerEvent?.['name']) && !this.fieldsById.has(String(readerEvent?.['id']))) {
      // Only a click on a button may print, save or turn the page.
      this.host.command(String(command), detail['value']);
    }
  }

  private updateWidget(id: string, detail: Entry): void {
    const page = this.pagesById.get(id);
    const field = this.fieldsById.get(id);
    if (!page) return;
    if (field && isButton(field.info) && 'value' in detail) {
      // pdf.js's own handler would look for the other buttons in the whole page, and confuses shared names.
      this.store.write(field, shaped(field.info, detail['value']));
      this.widgets.show(field);
      delete detail['value'];
    }
    const selector = `[data-annotation-id="${CSS.escape(id)}"] > :is(input, textarea, select, a)`;
    const element = this.widgets.elementOf({ page, selector });
    if (element) return void tell(element, detail);
    if (field && 'value' in detail) {
      const raw = (field.widgets[0].isDate && detail['formattedValue']) || detail['value'];
      detail['value'] = shaped(field.info, raw) ?? '';
    }
    delete detail['focus'];
    this.store.set(id, detail);
  }
}
