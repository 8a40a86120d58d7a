import { Injector, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { disabled, form, FormField } from '@angular/forms/signals';
import { PdfForm, type PdfFormInput } from 'ngx-pdf-lens/forms';
import { eventually, fixtureUrl, open, settle, type, until } from '../src/test/harness';

const imports = [PdfForm, ReactiveFormsModule, FormField];
const widget = (view, name: string): Promise<HTMLInputElement> => until(() => view.one(`[name="${name}"]`));

function signalForm(order: PdfFormInput) {
  const isLocked = signal(false);
  const model = signal({ order });
  const fields = form(model, (path) => disabled(path.order, () => isLocked()), {
    injector: TestBed.inject(Injector),
  });
  return { model, fields, isLocked };
}

describe('a viewer with [formField]', () => {
  it("shows the model's values, takes the reader's, and follows the field's state and a change of document", async () => {
    const { model, fields, isLocked } = signalForm({ notes: 'Bound' });
    const view = await open('fields.pdf', '[formField]="fields.order"', { fields }, { imports });
    const notes = await widget(view, 'notes');
    await eventually(() => [notes.value, fields.order().dirty()], ['Bound', false]);
    model.set({ order: { notes: 'Set' } });
    await eventually(() => notes.value, 'Set');

    type(notes, 'Typed');
    notes.dispatchEvent(new FocusEvent('focusout', { bubbles: true }));
    await eventually(
      () => [
        model().order['notes'],
        model().order['person.name'],
        fields.order().dirty(),
        fields.order().touched(),
      ],
      ['Typed', 'Old', true, true],
    );
    isLocked.set(true);
    await until(() => notes.disabled);
    isLocked.set(false);

    fields.order().reset();
    await view.viewer.document.open(fixtureUrl('form.pdf'));
    await eventually(() => [model().order, fields.order().dirty()], [{ name: '', agree: false }, false]);
    type(await widget(view, 'name'), 'Ada');
    await eventually(() => model().order, { name: 'Ada', agree: false });
  });
});

describe('an empty required field', () => {
  const ERROR = { names: ['person.name'] };

  it('makes a [formField] invalid, with its name', async () => {
    const { fields } = signalForm({ 'person.name': '' });
    const view = await open('fields.pdf', '[formField]="fields.order" formValidate', { fields }, { imports });
    const errors = () =>
      fields
        .order()
        .errors()
        .map((error) => [error.kind, error['context']]);
    await eventually(() => [errors(), fields().invalid()], [[['requiredFields', ERROR]], true]);
    type(await widget(view, 'person.name'), 'Ada');
    await eventually(() => [errors(), fields().invalid()], [[], false]);
  });

  it('makes a [formControl] invalid only on request, as does a form that cannot be read', async () => {
    const control = new FormControl<PdfFormInput>({ 'person.name': '' });
    const checks = signal(false);
    const view = await open(
      'fields.pdf',
      '[formControl]="control" [formValidate]="checks()"',
      { control, checks },
      { imports },
    );
    const name = await widget(view, 'person.name');
    await eventually(() => name.value, '');
    await settle();
    expect(control.errors).toBeNull();
    checks.set(true);
    await eventually(() => control.errors, { requiredFields: ERROR });
    type(name, 'Ada');
    expect(control.errors).toBeNull();
    type(name, '  ');
    expect(control.errors).toEqual({ requiredFields: ERROR });
    await view.viewer.document.open(fixtureUrl('form.pdf'));
    await eventually(() => control.errors, null);
    await view.viewer.document.open(new Blob(['No PDF']));
    await eventually(() => control.errors, { formNotRead: true });
  });
});
