import { inject } from '@angular/core';
import { type PdfMessage, PdfTranslator } from 'ngx-pdf-lens';

const ENGLISH = {
  'editor.highlight': 'Highlight',
  'editor.freeText': 'Text',
  'editor.ink': 'Draw',
  'editor.image': 'Image',
  'editor.signature': 'Signature',
  'editor.comment': 'Comment',
  'editor.note': 'Note',
  'editor.color': 'Colour',
  'editor.colorNumber': 'Colour {number}',
  'editor.size': 'Size',
  'editor.thickness': 'Thickness',
  'editor.opacity': 'Opacity',
  'editor.undo': 'Undo',
  'editor.redo': 'Redo',
  'editor.delete': 'Delete',
  'editor.done': 'Done',
  'editor.add': 'Add',
  'editor.save': 'Save',
  'editor.cancel': 'Cancel',
  'editor.clear': 'Clear',
  'editor.edit': 'Edit',
  'editor.reply': 'Reply',
  'editor.altText': 'Description',
  'editor.chooseImage': 'Choose an image',
  'editor.badImage': 'This image cannot be used. Choose a PNG or JPEG file.',
  'editor.type': 'Type',
  'editor.typeHere': 'Type here',
  'editor.resize': 'Resize',
  'editor.comments': 'Comments',
  'editor.noComments': 'No annotations yet.',
  'editor.more': 'Show more',
  'editor.page': 'Page {page}',
  'editor.signatures': 'Digital signatures',
  'editor.valid': 'Valid',
  'editor.invalid': 'Invalid',
  'editor.notVerified': 'Not verified',
  'editor.changedSince': 'The file was changed after this signature.',
};

/** Optional in `PdfEditorMessages`, so that an app's complete set of messages stays complete. */
const LATER_ENGLISH = { 'editor.tools': 'Annotate' };

/** The texts of the editor entry point. */
export type PdfEditorMessages = Record<keyof typeof ENGLISH, PdfMessage> &
  Partial<Record<keyof typeof LATER_ENGLISH, PdfMessage>>;

export const injectTexts = () => inject(PdfTranslator).withMessages({ ...ENGLISH, ...LATER_ENGLISH });

/** Writes an ISO 8601 date the locale's way. */
export function injectDates() {
  const translator = inject(PdfTranslator);
  return (date: string) =>
    new Date(date).toLocaleString(translator.locale(), { dateStyle: 'medium', timeStyle: 'short' });
}
