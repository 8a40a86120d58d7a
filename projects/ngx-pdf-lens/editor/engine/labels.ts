import type { Entry } from './entry';

/** The texts that pdf.js asks for by id. */
export type Labels = Readonly<
  Record<'highlight' | 'ink' | 'image' | 'signature' | 'freeText' | 'typeHere' | 'resize', string>
>;

const NAMED = {
  highlightEditor: 'highlight',
  inkEditor: 'ink',
  stampEditor: 'image',
  signatureEditor: 'signature',
  freeTextEditor: 'freeText',
} as const;

export function labelEditors(root: HTMLElement, entries: readonly Entry[], labels: Labels): void {
  const descriptions = new Map(entries.map(({ editor, review }) => [editor?.div, review.altText]));
  for (const layer of root.querySelectorAll('.annotationEditorLayer')) {
    for (const [className, kind] of Object.entries(NAMED)) {
      // A highlight of text is named by that text.
      for (const editor of layer.querySelectorAll<HTMLElement>(`.${className}:not([role=mark])`)) {
        const name = descriptions.get(editor) || labels[kind];
        for (const element of [editor, ...editor.querySelectorAll('canvas')]) element.ariaLabel = name;
      }
    }
    for (const text of layer.querySelectorAll('.freeTextEditor > .internal')) {
      text.ariaLabel = labels.freeText;
      text.setAttribute('default-content', labels.typeHere);
    }
    for (const handle of layer.querySelectorAll('.resizer[role]')) handle.ariaLabel = labels.resize;
  }
}
