import { ɵonFieldWrite } from 'ngx-pdf-lens';
import type { PDFDocumentProxy } from 'pdfjs-dist';
import type { PdfFormValue } from '../types';
import { type Field, isButton, shaped, type Widget } from './field';

export type Entry = Record<string, unknown>;

/** Field values in pdf.js's annotation storage, which is what saving and printing read. It has an entry per widget. */
export class Store {
  private readonly storage: PDFDocumentProxy['annotationStorage'];
  private writes = 0;
  private readonly writtenAt = new Map<string, number>();

  constructor(document: PDFDocumentProxy, written: () => void) {
    this.storage = document.annotationStorage;
    ɵonFieldWrite(document, (id, entry, before) => {
      if (!('value' in entry) || entry['value'] === before?.['value']) return;
      this.writtenAt.set(id, ++this.writes);
      written();
    });
  }

  entry(id: string): Entry | undefined {
    return this.storage.getRawValue(id) as Entry | undefined;
  }

  set(id: string, entry: Entry): void {
    this.storage.setValue(id, entry);
  }

  isOn({ id, on, wasOn, attributes }: Widget): boolean {
    const stored = this.entry(id)?.['value'];
    return stored === undefined ? !!wasOn : attributes ? stored === on : !!stored;
  }

  /** Where the widgets of a field disagree, the one that was written last counts. */
  read({ info, widgets, initial }: Field): PdfFormValue {
    const age = ({ id }: Widget) => this.writtenAt.get(id) ?? 0;
    const latestFirst = widgets.toSorted((a, b) => age(b) - age(a));
    if (isButton(info)) return shaped(info, latestFirst.find((widget) => this.isOn(widget))?.on);
    const stored = this.entry(latestFirst[0].id)?.['value'];
    return stored === undefined ? initial : shaped(info, stored);
  }

  write({ info, widgets }: Field, value: PdfFormValue): void {
    if (!isButton(info)) {
      for (const { id } of widgets)
        this.set(id, { value: Array.isArray(value) ? [...value] : (value ?? '') });
      return;
    }
    const matching = widgets.filter(({ on }) => on === value);
    // The browser checks only one radio button of a group, even if several have the value.
    const radio = matching.find((widget) => this.isOn(widget)) ?? matching[0];
    for (const widget of widgets) {
      const isOn = info.type === 'radio' ? widget === radio : matching.includes(widget);
      if (!widget.attributes) this.set(widget.id, { value: isOn });
      // pdf.js would draw and print the file's choice as checked too.
      else widget.attributes['checked'] = isOn || undefined;
    }
    // The buttons of an XFA field share one entry.
    if (widgets[0].attributes) this.set(widgets[0].id, { value: value || widgets[0].off });
  }
}
