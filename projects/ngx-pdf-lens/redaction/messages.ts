import { inject } from '@angular/core';
import { type PdfMessage, PdfTranslator } from 'ngx-pdf-lens';

const ENGLISH = {
  'redaction.redact': 'Redact',
  'redaction.text': 'Mark text',
  'redaction.area': 'Mark an area',
  'redaction.page': 'Mark this page',
  'redaction.matches': 'Mark all matches of the search',
  'redaction.undo': 'Undo',
  'redaction.redo': 'Redo',
  'redaction.export': 'Export the marks',
  'redaction.patterns': 'Find and mark',
  'redaction.email': 'E-mail',
  'redaction.phone': 'Phone',
  'redaction.iban': 'IBAN',
  'redaction.card': 'Card number',
  'redaction.none': 'Mark what is to be removed. Nothing changes until you apply the marks.',
  'redaction.found': 'Marked: {count}',
  'redaction.areaMark': 'Area',
  'redaction.pageMark': 'Whole page',
  'redaction.more': 'Show more',
  'redaction.apply': 'Apply ({count})',
  'redaction.confirm':
    'The marked content is removed for good, and so are attachments, scripts and digital signatures. This cannot be undone.',
  'redaction.proceed': 'Remove',
  'redaction.working': 'Removing and checking…',
  'redaction.done': 'The marked content was removed.',
  'redaction.pictures': 'These pages could not be cleaned exactly, and are now pictures: {pages}',
  'redaction.attachments': 'Attachments removed: {names}',
  'redaction.fields': 'Fields removed: {names}',
  'redaction.annotations': 'Annotations and links removed: {count}',
  'redaction.scripts': 'Scripts removed: {count}',
  'redaction.pending': 'The marks are not applied yet, so the marked content is still in the document.',
  'redaction.anyway': 'Go on without removing',
  'redaction.failed': 'Nothing was removed.',
  'redaction.leftover': 'The content under a mark could not be removed safely.',
};

/** The redaction's texts. */
export type PdfRedactionMessages = Record<keyof typeof ENGLISH, PdfMessage>;

export const injectTexts = () => inject(PdfTranslator).withMessages(ENGLISH);
