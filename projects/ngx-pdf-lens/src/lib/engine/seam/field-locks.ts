import type { PDFPageView } from '../pdfjs';

type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

const CONTROLS = ':is(.annotationLayer, .xfaLayer) :is(input, textarea, select)';

/** Who holds each control locked. One that the file itself has disabled is in no entry. */
const holders = new WeakMap<Control, Set<string>>();

/** Disables a page's form fields for one holder. A field is free again once all have let go. */
export function lockFields(page: ParentNode, holder: string, isLocked: boolean): void {
  for (const control of page.querySelectorAll<Control>(CONTROLS)) {
    const held = holders.get(control) ?? (isLocked && !control.disabled ? new Set<string>() : null);
    if (!held) continue;
    if (isLocked) held.add(holder);
    else held.delete(holder);
    control.disabled = held.size > 0;
    if (held.size) holders.set(control, held);
    else holders.delete(control);
  }
}

/** Who holds each button that changes values locked. */
const buttonHolders = new WeakMap<Element, Set<string>>();

/** Takes a button out of use for one holder, in the same way. */
export function lockButton(button: Element | null | undefined, holder: string, isLocked: boolean): void {
  if (!button) return;
  const held = buttonHolders.get(button) ?? new Set<string>();
  if (isLocked) held.add(holder);
  else held.delete(holder);
  buttonHolders.set(button, held);
  button.toggleAttribute('inert', held.size > 0);
}

/** Locks all that changes a form's values: its fields, and the buttons that reset them. */
export async function lockForm({ div, pdfPage }: PDFPageView, isLocked: () => boolean): Promise<void> {
  lockFields(div, 'permissions', isLocked());
  if (!div.querySelector('.annotationLayer [data-element-id]')) return;
  const annotations = (await pdfPage?.getAnnotations()) as { id: string; resetForm?: object }[] | undefined;
  for (const { id } of annotations?.filter(({ resetForm }) => resetForm) ?? []) {
    lockButton(div.querySelector(`[data-annotation-id="${CSS.escape(id)}"]`), 'permissions', isLocked());
  }
}
