import { inject } from '@angular/core';
import { type PdfMessage, PdfTranslator } from 'ngx-pdf-lens';
import type { Annotation } from './types';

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
const LATER_ENGLISH = {
  'editor.tools': 'Annotate',
  'editor.markup': 'Mark text',
  'editor.underline': 'Underline',
  'editor.strikeOut': 'Strike out',
  'editor.squiggly': 'Squiggly underline',
  'editor.insertText': 'Insert text',
  'editor.replaceText': 'Replace text',
  'editor.shapes': 'Shapes',
  'editor.line': 'Line',
  'editor.arrow': 'Arrow',
  'editor.rectangle': 'Rectangle',
  'editor.ellipse': 'Ellipse',
  'editor.polygon': 'Polygon',
  'editor.polyline': 'Connected lines',
  'editor.cloud': 'Cloud',
  'editor.callout': 'Callout',
  'editor.eraser': 'Eraser',
  'editor.stamp': 'Stamp',
  'editor.attachment': 'Attachment',
  'editor.other': 'Annotation',
  'editor.fill': 'Fill',
  'editor.border': 'Border',
  'editor.dashes': 'Dashed',
  'editor.left': 'Align left',
  'editor.center': 'Centre',
  'editor.right': 'Align right',
  'editor.moreSettings': 'More settings',
  'editor.stampApproved': 'Approved',
  'editor.stampNotApproved': 'Not approved',
  'editor.stampDraft': 'Draft',
  'editor.stampFinal': 'Final',
  'editor.stampConfidential': 'Confidential',
  'editor.stampForComment': 'For comment',
  'editor.signHere': 'Sign here',
  'editor.signField': 'Sign: {name}',
  'editor.state': 'Status',
  'editor.none': 'No status',
  'editor.accepted': 'Accepted',
  'editor.rejected': 'Rejected',
  'editor.completed': 'Completed',
  'editor.cancelled': 'Cancelled',
  'editor.locked': 'Locked',
  'editor.author': 'Author',
  'editor.kind': 'Kind',
  'editor.all': 'All',
  'editor.noMatch': 'No annotation matches the filters.',
};

/** The texts of the editor entry point. */
export type PdfEditorMessages = Record<keyof typeof ENGLISH, PdfMessage> &
  Partial<Record<keyof typeof LATER_ENGLISH, PdfMessage>>;

export const injectTexts = () => inject(PdfTranslator).withMessages({ ...ENGLISH, ...LATER_ENGLISH });

/** What an annotation is called, as a key of the messages and of the icons. */
export function kindNameOf(annotation: Annotation, group: readonly Annotation[] = []) {
  if (annotation.kind === 'caret')
    return group.some(({ kind }) => kind === 'strikeOut') ? 'replaceText' : 'insertText';
  if (annotation.kind === 'freeText' && annotation.callout) return 'callout';
  return annotation.kind === 'ink' && annotation.marker ? 'highlight' : annotation.kind;
}

/** Writes an ISO 8601 date the locale's way. */
export function injectDates() {
  const translator = inject(PdfTranslator);
  return (date: string) =>
    new Date(date).toLocaleString(translator.locale(), { dateStyle: 'medium', timeStyle: 'short' });
}
