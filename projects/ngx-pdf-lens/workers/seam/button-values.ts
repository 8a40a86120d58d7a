// pdf.js gives a group of buttons the state of the first one that it saves, and never empties a radio group. A choice
// that has moved to a later checkbox would be saved as none, and one that was taken back would stay.
import * as worker from 'pdfjs-dist/build/pdf.worker.mjs';
import type { Changes, PdfDict, Xref } from './internals';

interface Button {
  readonly ref: unknown;
  readonly data: {
    readonly fieldValue: unknown;
    readonly exportValue?: string;
    readonly buttonValue?: string;
  };
  setValue(): null;
  save(...args: [evaluator: { xref: Xref }, task: unknown, storage: unknown, Changes]): Promise<void>;
}

/** The build exports these. */
interface Internals {
  ButtonWidgetAnnotation: { prototype: Button };
  getParentToUpdate(widget: PdfDict, ref: unknown, xref: Xref): { dict: PdfDict | null; ref: unknown };
}

const { ButtonWidgetAnnotation, getParentToUpdate } = worker as unknown as Internals;

/** The dictionary that will be saved with a widget's value: its group's, or its own. */
function fieldToSave(widget: PdfDict, widgetRef: unknown, xref: Xref, changes: Changes): PdfDict {
  const { dict: group, ref } = getParentToUpdate(widget, widgetRef, xref);
  if (!group) return widget;
  const data = (changes.get(ref)?.data as PdfDict | undefined) ?? group.clone();
  changes.put(ref, { data });
  return data;
}

export function saveButtonValues(): void {
  const { prototype } = ButtonWidgetAnnotation;
  const { save } = prototype;
  const withChoice = new WeakSet<PdfDict>();

  // pdf.js's own writing of the value gives way to that below.
  prototype.setValue = () => null;
  prototype.save = async function (...args) {
    const [{ xref }, , , changes] = args;
    await save.apply(this, args);
    const widget = changes.get(this.ref)?.data as PdfDict | undefined;
    if (!widget) return;
    const state = widget.get('AS') as { name: string };
    const isOn = state.name !== 'Off';
    const wasOn = this.data.fieldValue === (this.data.exportValue ?? this.data.buttonValue);
    if (!isOn && !wasOn) return;
    const field = fieldToSave(widget, this.ref, xref, changes);
    if (isOn || !withChoice.has(field)) field.set('V', state);
    if (isOn) withChoice.add(field);
  };
}
