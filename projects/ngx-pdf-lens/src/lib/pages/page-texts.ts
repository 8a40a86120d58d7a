import type { PdfMessageValues, PdfTranslator } from '../i18n/translator';

const UNNAMED_FIELD = '.annotationLayer :is(input, select, textarea):not([aria-label], [aria-labelledby])';
/** As landmarks, the pages of a long document would bury the host's own, painted or not. */
const LANDMARK = '.page[role=region]';
/** A page gets its name when it is first painted, which spares a long document thousands of them. */
const LABELLED = '[data-l10n-id]:not(.page), .page[data-loaded]';

function translate(element: HTMLElement, translator: PdfTranslator): void {
  const values = JSON.parse(element.dataset['l10nArgs'] ?? '{}') as PdfMessageValues;
  switch (element.dataset['l10nId']) {
    case 'pdfjs-page-landmark':
      element.ariaLabel = translator.text('pageLandmark', values);
      break;
    case 'pdfjs-text-annotation-type':
      element.setAttribute('alt', translator.text('annotationType', values));
      break;
    case 'pdfjs-annotation-date-time-string':
      element.textContent = new Date(values['dateObj']).toLocaleString(translator.locale(), {
        dateStyle: 'short',
        timeStyle: 'short',
      });
  }
}

/** Fills in the texts that pdf.js asks for by id, in an element and all below it. */
export function translatePageTexts(root: HTMLElement, translator: PdfTranslator): void {
  if (root.matches(LABELLED)) translate(root, translator);
  if (root.matches(LANDMARK)) root.role = 'group';
  if (!root.firstChild) return;
  for (const page of root.querySelectorAll(LANDMARK)) page.role = 'group';
  for (const element of root.querySelectorAll<HTMLElement>(LABELLED)) translate(element, translator);
  // pdf.js puts a field's description on its wrapper, where a screen reader does not look for it.
  for (const field of root.querySelectorAll<HTMLInputElement>(UNNAMED_FIELD))
    field.ariaLabel = field.closest('section')?.title || field.name;
}

/** Does the same for whatever pdf.js adds later. */
export function watchPageTexts(root: HTMLElement, translator: PdfTranslator): MutationObserver {
  const observer = new MutationObserver((changes) => {
    for (const { type, target, addedNodes } of changes) {
      for (const node of type === 'attributes' ? [target] : addedNodes) {
        if (node instanceof HTMLElement) translatePageTexts(node, translator);
      }
    }
  });
  observer.observe(root, {
    subtree: true,
    childList: true,
    attributeFilter: ['data-l10n-args', 'data-loaded'],
  });
  return observer;
}
