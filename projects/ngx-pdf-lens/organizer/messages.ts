import { inject } from '@angular/core';
import { type PdfMessage, PdfTranslator } from 'ngx-pdf-lens';

const ENGLISH = {
  'organizer.actions': 'Organize pages',
  'organizer.moveUp': 'Move up',
  'organizer.moveDown': 'Move down',
  'organizer.merge': 'Insert a PDF',
  'organizer.extract': 'Save as a new PDF',
  'organizer.delete': 'Delete',
  'organizer.undo': 'Undo',
  'organizer.redo': 'Redo',
  'organizer.keys': 'Shift or Space selects more pages. Alt with an arrow moves them.',
  'organizer.done': 'Done. This is page {page} of {total}.',
  'organizer.signed': 'Changing the pages voids this file’s signatures.',
  'organizer.failed': 'The pages were not changed.',
};

/** Optional in a translation, which may be older than they are. */
const LATER_ENGLISH = {
  'organizer.turnLeft': 'Turn left',
  'organizer.turnRight': 'Turn right',
  'organizer.duplicate': 'Duplicate',
  'organizer.blank': 'Insert a blank page',
  'organizer.pictures': 'Insert pictures',
  'organizer.unprotected': 'Its pages will have no password in this document.',
};

/** The organizer's texts. */
export type PdfOrganizerMessages = Record<keyof typeof ENGLISH, PdfMessage> &
  Partial<Record<keyof typeof LATER_ENGLISH, PdfMessage>>;

export const injectTexts = () => inject(PdfTranslator).withMessages({ ...ENGLISH, ...LATER_ENGLISH });
