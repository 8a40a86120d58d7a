import { signal } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { By } from '@angular/platform-browser';
import { PDFDocument } from '@cantoo/pdf-lib';
import { PdfForm, type PdfFormData, type PdfFormInput } from 'ngx-pdf-lens/forms';
import { corpusFiles } from '../src/test/corpus';
import {
  eventually,
  fixtureUrl,
  focused,
  inkOf,
  mount,
  render,
  settle,
  type,
  until,
} from '../src/test/harness';
import { readWithPdfium } from '../src/test/pdfium';
import sample from './samples/form-v1.json';

const FILLED = sample.values as PdfFormData;
const IN_FILE = {
  'person.name': 'Old',
  notes: '',
  agree: false,
  size: false,
  colour: 'red',
  count: null,
  code: '',
  extras: [],
} as PdfFormData;
const imports = [PdfForm, ReactiveFormsModule];

const viewerOf = (name: string, attributes: string) =>
  `<pdf-viewer src="${name.startsWith('/') ? name : fixtureUrl(name)}" style="height: 600px" ${attributes} />`;

async function openForms<T extends object>(template: string, fields = {} as T) {
  const view = await mount(template, fields, { imports, height: 1000 });
  const forms = view.fixture.debugElement
    .queryAll(By.directive(PdfForm))
    .map((at) => at.injector.get(PdfForm));
  const sent: PdfFormData[] = [];
  forms[0].formDataChange.subscribe((values) => sent.push(values));
  await Promise.all(forms.map((form) => form.exportJson()));
  const widgets = (name: string, viewer = 0) => [
    ...view.all('pdf-viewer')[viewer].querySelectorAll<HTMLInputElement>(`[name="${name}"]`),
  ];
  await until(() => view.one('pdf-page-area input'));
  return { ...view, forms, form: forms[0], sent, widgets };
}

const saved = async ({ exporter }) => readWithPdfium(await exporter.toBlob());
const sampleFile = async (name: string) => (await fetch(`/form-samples/${name}`)).blob();

describe('PdfForm', () => {
  beforeEach(() => spyOn(console, 'warn'));

  it('puts bound values into a file that is saved and printed at once, and reports the bad ones', async () => {
    const data = { ...FILLED, agree: true, count: 'Ten', code: 'too long', name: 'x' };
    const problems: unknown[] = [];
    const changed = jasmine.createSpy();
    const view = render(
      viewerOf(
        'fields.pdf',
        '[formData]="data" (formDataChange)="changed()" (formProblems)="problems.push($event)"',
      ),
      { data, problems, changed },
      { imports },
    );
    const file = await new Promise<Blob>((resolve) =>
      view.viewer.loaded.subscribe(() => resolve(view.viewer.exporter.toBlob())),
    );
    const { form, render: paint } = await readWithPdfium(file);
    expect(form).toEqual({ ...FILLED, code: '' } as never);
    expect(inkOf(paint(20))).not.toBeNull();
    expect(problems.flat()).toEqual([
      { name: 'code', reason: 'impossible-value', message: jasmine.stringContaining('4 characters') },
      { name: 'name', reason: 'unknown-name', message: jasmine.stringContaining('"person.name"') },
    ]);
    await view.painted();
    await eventually(
      () => view.all<HTMLSelectElement>('[name=count]').map(({ value }) => value),
      ['10', '10'],
    );
    expect([changed.calls.count(), view.viewer.dirty()]).toEqual([0, false]);

    const printedInk = async () => {
      let image!: HTMLImageElement;
      const listening = view.viewer.events.subscribe(({ type }) => {
        const frame = type === 'print' && view.one<HTMLIFrameElement>('iframe').contentWindow;
        if (frame) frame.print = () => (image = frame.document.images[0]);
      });
      await view.viewer.printer.print({ pages: [20], resolution: 72 });
      listening.unsubscribe();
      return inkOf((await createImageBitmap(await (await fetch(image.src)).blob())) as never)!.count;
    };
    await view.inject(PdfForm).setValues({ code: '.' });
    const before = await printedInk();
    await view.inject(PdfForm).setValues({ code: 'WWWW' });
    expect(await printedInk()).toBeGreaterThan(before + 100);
  });

  it('lists the fields, emits one full snapshot per edit, goes to a field and resets', async () => {
    const data = signal<PdfFormInput>({});
    const { form, sent, widgets, viewer } = await openForms(viewerOf('fields.pdf', '[(formData)]="data"'), {
      data,
    });
    expect(form.values()).toEqual(IN_FILE);
    expect(
      form.fields().map((f) => [f.type, f.page, f.required, f.options.map(({ value }) => value).join()]),
    ).toEqual([
      ['text', 1, true, ''],
      ['multiline', 1, false, ''],
      ['checkbox', 1, false, 'Yes'],
      ['checkbox', 1, false, 'S,L'],
      ['radio', 1, false, 'red,green,blue'],
      ['combo', 1, false, '10,1'],
      ['text', 20, false, ''],
      ['multi-select', 20, false, 'Case,Cloth,Strap'],
    ]);

    type(widgets('person.name')[1], 'New');
    widgets('size').forEach((box) => box.click());
    widgets('colour')[1].click();
    type(widgets('count')[1], '1');
    await settle();
    const edited = { ...IN_FILE, 'person.name': 'New', size: 'L', colour: 'green', count: '1' };
    expect(sent.map(({ size }) => size)).toEqual([false, 'S', 'L', 'L', 'L']);
    expect([data(), widgets('count')[0].value, viewer.dirty()]).toEqual([edited, '1', true]);

    data.set({ notes: 'From the app', 'person.name': '' });
    await eventually(() => widgets('notes')[0].value, 'From the app');
    widgets('person.name')[0].dispatchEvent(new Event('blur'));
    expect([sent.length, widgets('person.name')[0].value, form.values()['size']]).toEqual([5, '', 'L']);

    await form.goTo('code');
    await until(() => focused() === widgets('code')[0]);
    expect(viewer.pages.visiblePages()).toContain(20);
    await expectAsync(form.goTo('nothing')).toBeRejectedWithError(/no field "nothing"/);
    await form.reset();
    expect([sent.length, data()]).toEqual([6, IN_FILE]);
    await form.reset('defaults');
    expect(data()).toEqual({ ...IN_FILE, 'person.name': 'Nobody', colour: null });
    expect((await saved(viewer)).form).toEqual(
      jasmine.objectContaining({ 'person.name': 'Nobody', colour: 'Off' }),
    );
  });

  it("saves a group's own value as its choice moves either way, and as it is taken back", async () => {
    const { form, viewer } = await openForms(viewerOf('fields.pdf', 'pdfForm'));
    // The radio group has an Opt list, so its states are named by position.
    const states = { red: 0, green: 1, blue: 2 };
    for (const choice of [
      { size: 'S', colour: 'blue', agree: 'Yes' },
      { size: 'L', colour: 'green', agree: 'Yes' },
      { size: 'S', colour: null, agree: false },
      { size: false, colour: 'red', agree: false },
    ]) {
      await form.setValues(choice);
      const file = await viewer.exporter.toBlob();
      const fields = (await PDFDocument.load(await file.arrayBuffer())).getForm();
      const inPdfium = (await readWithPdfium(file)).form;
      for (const [name, value] of Object.entries(choice)) {
        expect([String(fields.getField(name).acroField.V()), inPdfium[name]])
          .withContext(name)
          .toEqual([`/${states[String(value)] ?? (value || 'Off')}`, value || 'Off']);
      }
      await viewer.document.open(file);
      expect(JSON.parse(await form.exportJson()).values).toEqual({ ...IN_FILE, ...choice });
    }
  });

  it('is a form control, whose edits do not reach the next document', async () => {
    const control = new FormControl<PdfFormInput | null>(null);
    const { form, widgets, one, viewer } = await openForms(
      viewerOf('fields.pdf', '[formControl]="control"'),
      { control },
    );
    control.setValue({ agree: true });
    widgets('notes')[0].dispatchEvent(new FocusEvent('focusout', { bubbles: true }));
    await settle();
    expect([widgets('agree')[0].checked, control.dirty, control.touched]).toEqual([true, false, true]);
    type(widgets('notes')[0], 'Hi');
    expect([control.value, control.dirty]).toEqual([{ ...IN_FILE, agree: 'Yes', notes: 'Hi' }, true]);

    control.disable();
    await until(() => widgets('notes')[0].disabled && one('.pushButton').inert);
    await form.goTo('code');
    await until(() => widgets('code')[0]?.disabled);
    control.enable();
    await until(() => !widgets('code')[0].disabled);

    control.markAsPristine();
    await viewer.document.open(fixtureUrl('form.pdf'));
    await eventually(() => [control.value, control.dirty], [{ name: '', agree: false }, false]);
    type(await until(() => widgets('name')[0]), 'Typed');
    control.reset();
    expect([widgets('name')[0].value, control.dirty]).toEqual(['', false]);
  });

  it('imports JSON, XFDF and FDF however they were saved, and reads its own exports', async () => {
    const { form, sent, viewer } = await openForms(viewerOf('fields.pdf', 'pdfForm'));
    const xfdf = await (await sampleFile('form.xfdf')).text();
    const utf16 = (text: string) =>
      new Blob([Uint16Array.from(`\ufeff${text}`, (char) => char.charCodeAt(0))]);
    const empty = [await form.exportJson(), await form.exportXfdf()];
    await form.setValues(FILLED);
    expect(JSON.parse(await form.exportJson())).toEqual(sample);
    const files = [
      await form.exportXfdf(),
      `\ufeff${JSON.stringify(FILLED)}`,
      utf16(xfdf.replaceAll('\n', '\r\n')),
      ...(await Promise.all(['form-v1.json', 'form.xfdf', 'form.fdf'].map(sampleFile))),
    ];
    for (const [index, file] of files.entries()) {
      expect([await form.importFile(empty[index % 2]), form.values()]).toEqual([[], IN_FILE]);
      expect([await form.importFile(file), form.values()])
        .withContext(`file ${index}`)
        .toEqual([[], FILLED]);
    }
    expect([sent.length, viewer.dirty()]).toEqual([12, true]);

    const unreadable = {
      '': /empty/,
      '[1]': /not an object/,
      '{"format":"ngx-pdf-lens/form","version":2,"values":{}}': /version 2/,
      '<xfdf><fields>': /not valid XML/,
      '<html/>': /not XFDF/,
      '<!DOCTYPE x [<!ENTITY a "b">]><xfdf/>': /entities/,
      '%FDF-1.2 \n1 0 obj << /FDF << /Fields [ << /T (a': /cut off/,
    };
    for (const [file, cause] of Object.entries(unreadable))
      await expectAsync(form.importFile(file)).toBeRejectedWithError(cause);
    const converted = utf16(await (await sampleFile('form.fdf')).text());
    await expectAsync(form.importFile(converted)).toBeRejectedWithError(/FDF was converted to UTF-16/);
    const problems = await form.importFile(
      '{"__proto__":"x","colour":"pink","size":true,"extras":["?"],"notes":{},"code":1}',
    );
    expect(problems.map(({ name }) => name)).toEqual(['__proto__', 'colour', 'size', 'extras', 'notes']);
    expect(form.values()).toEqual({ ...FILLED, code: '1' });
    const values = { colour: ' ＲＥＤ', code: 'A\0', notes: '\x1b[32m' };
    const [problem] = await form.importFile(JSON.stringify({ ...sample, version: '1', values }));
    expect([problem.name, form.values()]).toEqual(['notes', { ...FILLED, colour: 'red', code: 'A' }]);
  });

  it('runs scripts only where they are switched on, and lets only a click print', async () => {
    const alerts: string[] = [];
    const on = viewerOf(
      'scripted.pdf',
      'formScripts (formAlert)="alerts.push($event)" [formData]="{ amount: 2 }"',
    );
    const view = await openForms(on + on + viewerOf('scripted.pdf', '[formData]="{ amount: 2 }"'), {
      alerts,
    });
    const { forms, widgets, viewers } = view;
    const print = spyOn(viewers[1].printer, 'print').and.resolveTo(true);
    await eventually(() => [0, 1, 2].map((at) => widgets('total', at)[0]?.value), ['$5.00', '$5.00', '']);
    await until(() => widgets('amount', 1)[0].title === 'Opened');
    expect(viewers.map(({ dirty }) => dirty())).toEqual([false, false, false]);

    const sent: PdfFormData[] = [];
    forms[1].formDataChange.subscribe((values) => sent.push(values));
    widgets('double', 1)[0].click();
    await settle();
    expect(sent).toEqual([{ amount: '2', double: 'Yes', total: '10', gross: '12' }]);
    expect([widgets('total')[0].value, widgets('double')[0].checked]).toEqual(['$5.00', false]);
    expect(viewers.map(({ dirty }) => dirty())).toEqual([false, true, false]);

    const [amount] = widgets('amount', 1);
    amount.dispatchEvent(new Event('focus'));
    amount.setSelectionRange(1, 1);
    for (const data of '0x') amount.dispatchEvent(new InputEvent('beforeinput', { data, bubbles: true }));
    amount.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter' }));
    expect(await forms[1].setValues({ amount: 100 })).toEqual([jasmine.objectContaining({ name: 'amount' })]);
    expect(alerts).toEqual(['Too many']);
    expect((await saved(viewers[1])).form).toEqual({
      amount: '20',
      double: 'Yes',
      total: '100',
      gross: '120',
    });

    expect([print.calls.count(), view.one('iframe'), viewers[0].printer.progress()]).toEqual([0, null, null]);
    view.all('.pushButton a')[1].click();
    await until(() => print.calls.count() === 1);
  });

  it('fills and saves XFA forms', async () => {
    const { form, forms, sent, all, viewer } = await openForms(
      viewerOf('xfa-fields.pdf', 'pdfForm').repeat(2),
    );
    const named = (values: unknown[]) =>
      Object.fromEntries(
        ['first.applicant', 'first.urgent', 'first.kind', 'second.zone'].map((name, at) => [
          `permit.${name}`,
          values[at],
        ]),
      ) as PdfFormData;
    expect(form.values()).toEqual(named(['Old', false, 'car', null]));
    await until(() => all('.xfaRadio').length === 4);
    all('.xfaRadio')[0].click();
    expect(sent).toEqual([named(['Old', false, 'boat', null])]);
    expect(all<HTMLInputElement>('.xfaRadio').map(({ checked }) => checked)).toEqual([
      true,
      false,
      false,
      true,
    ]);
    const filled = named(['Zoë & Co', 'yes', 'boat', 'South']);
    expect(await form.setValues(filled)).toEqual([]);
    expect(all<HTMLInputElement>('.xfaTextfield').map(({ value }) => value)).toEqual(['Zoë & Co', 'Old']);
    await form.goTo('permit.second.zone');
    await eventually(() => (focused() as HTMLSelectElement).value, 'South');
    expect(forms[1].values()).toEqual(named(['Old', false, 'car', null]));

    const file = await viewer.exporter.toBlob();
    expect((await readWithPdfium(file)).xfaPackets()['datasets']).toMatch(/<kind>boat<.*<zone>South</s);
    await viewer.document.open(file);
    await eventually(() => form.values(), filled);
  });

  for (const name of [
    '160F-2019.pdf',
    'prefilled_f1040.pdf',
    'annotation-choice-widget.pdf',
    'annotation-button-widget.pdf',
  ]) {
    if (!corpusFiles.length) continue;
    it(`saves a new value in every field of ${name}`, async () => {
      const view = await mount(viewerOf(`/corpus/${name}`, 'pdfForm'), {}, { imports });
      const form = view.inject(PdfForm);
      expect(await form.importFile(await form.exportXfdf())).toEqual([]);
      expect(view.viewer.dirty()).toBeFalse();
      const values = form.fields().map(({ name, type, options }) => {
        const option = options.findLast(({ value }) => value !== form.values()[name]) ?? options[0];
        return [name, type === 'multi-select' ? [option.value] : (option?.value ?? '7')] as const;
      });
      expect(values.length).toBeGreaterThan(2);
      expect(await form.setValues(Object.fromEntries(values))).toEqual([]);
      const inFile = (await saved(view.viewer)).form;
      const labelled = (at: number) =>
        form.fields()[at].options.find(({ value }) => value === String(values[at][1]))?.label;
      expect(
        values.filter(([name, value], at) => ![String(value), labelled(at)].includes(String(inFile[name]))),
      ).toEqual([]);
    });
  }
});
