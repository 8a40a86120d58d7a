import { inject } from '@angular/core';
import { type PdfMessage, PdfTranslator } from 'ngx-pdf-lens';

const ENGLISH = {
  'highlights.notes': 'Notes',
  'highlights.highlight': 'Highlight',
  'highlights.actions': 'Selection',
  'highlights.color': 'Highlight in colour {number}',
  'highlights.note': 'Note',
  'highlights.editNote': 'Edit note',
  'highlights.copy': 'Copy',
  'highlights.delete': 'Delete',
  'highlights.deleted': 'Deleted.',
  'highlights.undo': 'Undo',
  'highlights.export': 'Export as Markdown',
  'highlights.more': 'Show more',
  'highlights.unplaced': 'Not found in the document',
  'highlights.none': 'Select text to highlight it or add a note.',
};

/** The texts of the highlights entry point. */
export type PdfHighlightMessages = Record<keyof typeof ENGLISH, PdfMessage>;

export const injectTexts = () => inject(PdfTranslator).withMessages(ENGLISH);
