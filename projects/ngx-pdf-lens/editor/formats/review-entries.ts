// What all kinds have alike in PDF: who made an annotation, what is said about it, and its flags.
import type { ɵPdfEntries } from 'ngx-pdf-lens';
import { parseRichText, plainTextOf, serialize } from '../drawing/rich-text';
import { FLAGS, richTextOf, STATES, UPRIGHT_FLAGS } from '../model/review';
import type { Annotation, PdfReply, PdfStateChange } from '../types';
import { stringOf } from './entries';
import { capitalize, readDate, toPdfDate } from './values';

/** Some programs write only the rich text, or leave the plain one empty. */
export function contentsOf(entries: ɵPdfEntries): { comment: string; richText?: string } {
  // Written one way, so that a trip through another format changes nothing.
  const body = parseRichText(stringOf(entries['RC']));
  const richText = body ? serialize(body) : undefined;
  const comment = stringOf(entries['Contents']) || plainTextOf(richText);
  return { comment, ...richTextOf(richText, comment) };
}

export const readReply = (id: string, entries: ɵPdfEntries): PdfReply => ({
  id,
  author: stringOf(entries['T']) ?? '',
  created: readDate(stringOf(entries['CreationDate'])) ?? readDate(stringOf(entries['M'])),
  ...contentsOf(entries),
});

export const readState = (entries: ɵPdfEntries) =>
  STATES.find((state) => state === stringOf(entries['State'])?.toLowerCase());

export function readReview(id: string, entries: ɵPdfEntries) {
  const flags = Number(entries['F']) & 0x7fffffff;
  return {
    ...readReply(id, entries),
    modified: readDate(stringOf(entries['M'])),
    subject: stringOf(entries['Subj']),
    hidden: !!(flags & FLAGS.hidden),
    locked: !!(flags & FLAGS.locked),
    print: !!(flags & FLAGS.print),
    otherFlags: flags,
  };
}

const replyEntries = ({ id, author, created, comment, richText }: PdfReply) => ({
  Type: { name: 'Annot' },
  NM: id,
  T: author || null,
  CreationDate: created && toPdfDate(created),
  Contents: comment || null,
  RC: richText ?? null,
});

const stateEntries = ({ state }: PdfStateChange) => ({
  State: capitalize(state),
  StateModel: state.endsWith('marked') ? 'Marked' : 'Review',
});

export function reviewEntries(annotation: Annotation): ɵPdfEntries {
  const { id, comment, altText, modified, subject, hidden, locked, print, otherFlags, states } = annotation;
  // A note can be a state by itself, with nothing that it answers.
  const ownState = states.find((change) => change.id === id);
  return {
    ...replyEntries(annotation),
    // Readers of PDF take the contents as the description, where there is no other.
    Contents: comment || altText || null,
    M: modified && toPdfDate(modified),
    Subj: subject || null,
    F: otherFlags | (hidden ? FLAGS.hidden : 0) | (locked ? FLAGS.locked : 0) | (print ? FLAGS.print : 0),
    ...(ownState && stateEntries(ownState)),
  };
}

/** The replies and the states of an annotation, which PDF has as notes that answer it. */
export function threadOf({
  id,
  replies,
  states,
}: Annotation): { id: string; parent: string; entries: ɵPdfEntries }[] {
  const note = { Subtype: { name: 'Text' }, Name: { name: 'Comment' }, F: FLAGS.print | UPRIGHT_FLAGS };
  return [
    ...replies.map((reply) => ({ id: reply.id, parent: id, entries: { ...note, ...replyEntries(reply) } })),
    ...states
      .filter((change) => change.id !== id)
      .map((change) => ({
        id: change.id,
        parent: change.replyId ?? id,
        entries: { ...note, ...replyEntries(change), ...stateEntries(change), F: note.F | FLAGS.hidden },
      })),
  ];
}
