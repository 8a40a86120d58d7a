import { plainTextOf } from '../drawing/rich-text';
import type { Annotation, Review, PdfReply, PdfReviewState, PdfStateChange } from '../types';
import {
  choiceOf,
  dateOf,
  type Fields,
  fieldsOf,
  flagOf,
  listOf,
  newId,
  now,
  numberOf,
  refuse,
  textOf,
} from './fields';

export const REVIEW_STATES: readonly PdfReviewState[] = [
  'none',
  'accepted',
  'rejected',
  'completed',
  'cancelled',
];
export const STATES = [...REVIEW_STATES, 'marked', 'unmarked'] as const;

/** The bits of PDF's `F` entry. */
export const FLAGS = {
  invisible: 1,
  hidden: 2,
  print: 4,
  nozoom: 8,
  norotate: 16,
  noview: 32,
  readonly: 64,
  locked: 128,
  togglenoview: 256,
  lockedcontents: 512,
};
export const MODELLED_FLAGS = FLAGS.hidden | FLAGS.print | FLAGS.locked;
export const UPRIGHT_FLAGS = FLAGS.nozoom | FLAGS.norotate;

/** The fields that are no part of an annotation's look. */
export const REVIEW_FIELDS = new Set([
  'id',
  'author',
  'created',
  'modified',
  'comment',
  'richText',
  'altText',
  'replies',
  'subject',
  'state',
  'states',
  'hidden',
  'locked',
  'print',
  'otherFlags',
  'group',
]);

export const isShown = ({ hidden, otherFlags }: Annotation) => !hidden && !(otherFlags & FLAGS.noview);

const withoutSpaces = (text: string) => text.replace(/\s/g, '');

/** Rich text that says something else is out of date. */
export function richTextOf(value: unknown, text: string): { richText?: string } {
  const richText = textOf('richText', value ?? '');
  return richText && text && withoutSpaces(plainTextOf(richText)) === withoutSpaces(text) ? { richText } : {};
}

export function replyOf(input: unknown, defaultAuthor: string): PdfReply {
  const {
    id = newId(),
    author = defaultAuthor,
    created = now(),
    comment,
    richText,
  } = fieldsOf('reply', input);
  const text = textOf('comment', comment ?? '');
  return {
    id: textOf('id', id) || refuse('id', id, 'a text that is not empty'),
    author: textOf('author', author ?? ''),
    created: dateOf('created', created),
    comment: text,
    ...richTextOf(richText, text),
  };
}

export function stateChangeOf(input: unknown, defaultAuthor: string): PdfStateChange {
  const { state, replyId } = fieldsOf('states', input);
  return {
    ...replyOf(input, defaultAuthor),
    state: choiceOf('state', state, STATES),
    ...(!!replyId && { replyId: textOf('replyId', replyId) }),
  };
}

export function latestState(states: readonly PdfStateChange[]): PdfReviewState {
  const latest = states.findLast(
    ({ state, replyId }) => !replyId && REVIEW_STATES.includes(state as PdfReviewState),
  );
  return (latest?.state ?? 'none') as PdfReviewState;
}

/** `text` is a free text's own, which PDF keeps where any other kind has its comment. */
export function reviewOf(
  fields: Fields,
  defaultAuthor: string,
  { text, isNote }: { text?: string; isNote: boolean },
): Review {
  const own = replyOf(fields, defaultAuthor);
  if (text !== undefined && own.comment) {
    refuse('comment', own.comment, 'empty for free text, where PDF has room only for the text. Add a reply');
  }
  const replies = listOf('replies', fields['replies'] ?? []).map((reply) => replyOf(reply, defaultAuthor));
  const states = listOf('states', fields['states'] ?? [])
    .map((change) => stateChangeOf(change, defaultAuthor))
    .filter(({ replyId }) => !replyId || replies.some(({ id }) => id === replyId));
  const state = choiceOf('state', fields['state'] ?? latestState(states), REVIEW_STATES);
  if (state !== latestState(states)) states.push(stateChangeOf({ state }, defaultAuthor));
  return {
    ...own,
    ...(text !== undefined && richTextOf(fields['richText'], text)),
    modified: dateOf('modified', fields['modified'] ?? null),
    altText: textOf('altText', fields['altText'] ?? ''),
    replies,
    subject: textOf('subject', fields['subject'] ?? ''),
    state,
    states,
    hidden: flagOf('hidden', fields['hidden'] ?? false),
    locked: flagOf('locked', fields['locked'] ?? false),
    print: flagOf('print', fields['print'] ?? true),
    otherFlags:
      numberOf('otherFlags', fields['otherFlags'] ?? (isNote ? UPRIGHT_FLAGS : 0), 0, 2 ** 31) &
      ~MODELLED_FLAGS,
    group: textOf('group', fields['group'] ?? '') || null,
  };
}
