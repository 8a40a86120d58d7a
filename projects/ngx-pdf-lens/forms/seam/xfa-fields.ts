import type { PDFDocumentProxy } from 'pdfjs-dist';
import type { PdfFormFieldType } from '../types';
import { type Field, type Form, groupBy, isButton, optionsOfButtons, shaped, type Widget } from './field';

/** A node of the tree that pdf.js lays an XFA form out as. */
interface XfaNode {
  readonly name?: string;
  readonly value?: string;
  readonly attributes?: Record<string, unknown>;
  readonly children?: readonly (XfaNode | null)[];
}

interface Control extends XfaNode {
  readonly attributes: Record<string, unknown>;
  readonly page: number;
  /** The names of the subforms around it, then its own. */
  readonly path: readonly string[];
  readonly isLocked: boolean;
}

function controlsIn(
  node: XfaNode | null,
  page: number,
  path: readonly string[],
  isLocked = false,
  isInGroup = false,
): Control[] {
  const attributes = node?.attributes ?? {};
  if (attributes['dataId']) return [{ ...node, attributes, page, path, isLocked }];
  // A radio button goes by the name of its group.
  const name = isInGroup ? null : attributes['xfaName'];
  const groups = isInGroup || /xfaExclgroup/.test(String(attributes['class']));
  const inner = name ? [...path, String(name)] : path;
  const locks = isLocked || /xfaReadOnly|xfaDisabled|xfaNonInteractive/.test(String(attributes['class']));
  return (node?.children ?? []).flatMap((child) => controlsIn(child, page, inner, locks, groups));
}

function typeOf({ name, attributes: { type } }: Control): PdfFormFieldType {
  if (name === 'input') return type === 'radio' || type === 'checkbox' ? type : 'text';
  return name === 'select' ? 'combo' : 'multiline';
}

function widgetOf({ attributes, page }: Control): Widget {
  const { dataId, fieldId, xfaOn, xfaOff, checked } = attributes;
  return {
    id: String(dataId),
    page,
    selector: `[fieldid="${CSS.escape(String(fieldId))}"]`,
    attributes,
    ...(xfaOn !== undefined && { on: String(xfaOn), off: String(xfaOff ?? ''), wasOn: !!checked }),
  };
}

function fieldOf(name: string, controls: readonly Control[]): Field {
  const [first] = controls;
  const { attributes } = first;
  const type = typeOf(first);
  const widgets = controls.map(widgetOf);
  const entries = (first.children ?? []).flatMap((option) =>
    option?.attributes && !option.attributes['hidden'] ? { ...option, attributes: option.attributes } : [],
  );
  const choices = entries.map(({ attributes, value = '' }) => ({
    value: String(attributes['value']),
    label: value,
  }));
  const info = {
    name,
    type,
    label: (type !== 'radio' && (attributes['aria-label'] as string | null)) || name,
    page: first.page,
    options: isButton({ type }) ? optionsOfButtons(widgets) : choices,
    allowsOther: false,
    required: !!attributes['required'],
    readOnly: first.isLocked,
    maxLength: Number(attributes['maxLength']) || null,
  };
  const chosen = entries.find(({ attributes }) => attributes['selected'])?.attributes['value'];
  const text = type === 'combo' ? chosen : (attributes['value'] ?? attributes['textContent']);
  const initial = isButton(info) ? widgets.find(({ wasOn }) => wasOn)?.on : text;
  return { info, widgets, initial: shaped(info, initial), fallback: shaped(info, null) };
}

/** Names are paths of subforms. Where fields share one, as the rows of a table do, the second ends in `[1]`. */
export function readXfaForm(document: PDFDocumentProxy): Form {
  const pages = (document.allXfaHtml as XfaNode).children ?? [];
  const controls = pages.flatMap((page, index) => controlsIn(page, index + 1, []));
  const uses = new Map<string, number>();
  const fields = groupBy(controls, ({ attributes }) => String(attributes['dataId'])).map(([, bound]) => {
    const name = bound[0].path.join('.');
    const index = uses.get(name) ?? 0;
    uses.set(name, index + 1);
    return fieldOf(index ? `${name}[${index}]` : name, bound);
  });
  return { fields, triggers: [] };
}
