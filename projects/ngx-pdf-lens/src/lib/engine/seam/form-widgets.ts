import { onAbort } from '../../core/async';
import type { EventBus, PDFDocumentProxy, PDFPageView } from '../pdfjs';
import { setDrawingWidgets } from './field-storage';

type Widget = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

const WIDGETS = 'input, textarea, select';

let formCount = 0;

/** On a page that is drawn anew, pdf.js prefers the file's text to the reader's, and takes "1" to be chosen by "10". */
function showStored(widget: Widget, { annotationStorage }: PDFDocumentProxy): void {
  const stored = annotationStorage.getRawValue(widget.dataset['elementId'] ?? '');
  const { value, formattedValue } = (stored ?? {}) as Record<string, unknown>;
  if (typeof value !== 'string' || formattedValue || widget.value === value) return;
  if (widget.type === 'radio' || widget.type === 'checkbox') return;
  // Makes pdf.js forget the text that it would put back when the focus leaves.
  widget.dispatchEvent(new Event('resetform'));
  widget.value = value;
}

/** Runs `prepare` on a layer's widgets before they enter the document, where a checked radio button unchecks others. */
function beforeInsertion(
  builder: { div: HTMLElement | null },
  proxy: PDFDocumentProxy,
  prepare: (widgets: ParentNode) => void,
): void {
  if (builder.div) return;
  let layer: HTMLElement | null = null;
  Object.defineProperty(builder, 'div', {
    configurable: true,
    get: () => layer,
    set(div: HTMLElement) {
      layer = div;
      // pdf.js draws the widgets in one go, from making this element to appending them.
      setDrawingWidgets(proxy, true);
      queueMicrotask(() => setDrawingWidgets(proxy, false));
      div.append = (widgets: DocumentFragment) => {
        prepare(widgets);
        setDrawingWidgets(proxy, false);
        div.appendChild(widgets);
      };
    },
  });
}

/** Keeps a viewer's form fields apart from those of other viewers, and out of any form of the host page. */
export function containFormWidgets(
  content: HTMLElement,
  proxy: PDFDocumentProxy,
  eventBus: EventBus,
  signal: AbortSignal,
): void {
  // Radio buttons are grouped by name and form.
  const form = document.createElement('form');
  const id = `pdf-fields-${++formCount}`;
  Object.assign(form, { id, hidden: true, noValidate: true, method: 'dialog' });
  form.addEventListener('submit', (event) => event.stopPropagation());
  const { remove } = form;
  let isPlaced = false;
  const adopt = (parent: ParentNode) => {
    const widgets = [...parent.querySelectorAll<Widget>(WIDGETS)];
    if (widgets.length && !isPlaced) content.after(form);
    isPlaced ||= widgets.length > 0;
    for (const widget of widgets) widget.setAttribute('form', id);
    return widgets;
  };

  eventBus.on(
    'pagerender',
    ({ source: { annotationLayer } }: { source: PDFPageView }) =>
      annotationLayer &&
      beforeInsertion(annotationLayer, proxy, (layer) =>
        adopt(layer).forEach((widget) => showStored(widget, proxy)),
      ),
    { signal },
  );
  eventBus.on(
    'xfalayerrendered',
    ({ source: { xfaLayer } }: { source: PDFPageView }) => xfaLayer?.div && adopt(xfaLayer.div),
    { signal },
  );
  // A field named "remove" hides the form's own method.
  onAbort(signal, () => remove.call(form));
}
