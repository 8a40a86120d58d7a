import { ɵlockButton, ɵlockFields } from 'ngx-pdf-lens';
import type { PdfFormValue } from '../types';
import { type Field, type Form, isButton, type Widget } from './field';
import type { Entry, Store } from './store';

type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

/** Sends a widget what a script has changed about it. Only the widgets of a form with scripts listen. */
export const tell = (element: Element, detail: Entry) =>
  element.dispatchEvent(new CustomEvent('updatefromsandbox', { detail }));

function showChoice(select: HTMLSelectElement, value: PdfFormValue): void {
  const chosen = [value || []].flat();
  const options = [...select.options];
  for (const other of chosen.filter((text) => !options.some((option) => option.value === text)))
    select.add(new Option(other, other));
  if (!select.multiple) select.selectedIndex = [...select.options].findIndex((o) => o.value === chosen[0]);
  else for (const option of select.options) option.selected = chosen.includes(option.value);
}

/** The elements of the fields, on those pages of one viewer that are drawn. */
export class Widgets {
  constructor(
    private readonly store: Store,
    private readonly pageElement: (page: number) => HTMLElement | null,
  ) {}

  elementOf<E extends HTMLElement = Control>({
    page,
    selector,
  }: Pick<Widget, 'page' | 'selector'>): E | null {
    return this.pageElement(page)?.querySelector<E>(selector) ?? null;
  }

  /** Shows the stored value, except in the field that the reader is typing that value into. */
  show(field: Field, widgets = field.widgets): void {
    const value = this.store.read(field);
    for (const widget of widgets) {
      const element = this.elementOf(widget);
      if (!element) continue;
      if (isButton(field.info)) (element as HTMLInputElement).checked = this.store.isOn(widget);
      else if (element instanceof HTMLSelectElement) showChoice(element, value);
      else if (element.value !== value || !element.matches(':focus'))
        this.showText(element, widget, String(value));
    }
  }

  lock(page: number, isLocked: boolean, triggers: Form['triggers']): void {
    const element = this.pageElement(page);
    if (element) ɵlockFields(element, 'form', isLocked);
    for (const trigger of triggers)
      if (trigger.page === page) ɵlockButton(this.elementOf(trigger), 'form', isLocked);
  }

  private showText(element: Control, { id, isDate }: Widget, value: string): void {
    const formattedValue = (this.store.entry(id)?.['formattedValue'] as string | undefined) || null;
    // A script's date is left to pdf.js, which keeps it as a number while the field has the focus.
    if (isDate && formattedValue) return void (element.matches(':focus') || (element.value = formattedValue));
    // These two make pdf.js forget the texts that it puts back when the focus comes and goes.
    element.dispatchEvent(new Event('resetform'));
    if (!isDate) tell(element, { value, formattedValue });
    element.value = element.matches(':focus') ? value : (formattedValue ?? value);
    // A read-only field is a picture of the file's value until it has this class.
    element.parentElement?.classList.add('sandboxModified');
  }
}
