import type { Annotation, PdfReply } from '../types';
import { differences } from './annotation';
import { isAlike } from './geometry';
import { latestState } from './review';

/** These only make sense together, so they are taken from one side as a whole. */
const PLACE = ['page', 'box', 'boxes', 'quads', 'strokes', 'points', 'callout'];
const TEXT = ['text', 'comment', 'richText'];

/** Two that are written in the same second get the same order on every screen. */
const byDate = (a: PdfReply, b: PdfReply) =>
  (a.created ?? '').localeCompare(b.created ?? '') || (a.id < b.id ? -1 : 1);

function mergeLists<T extends PdfReply>(
  current: readonly T[],
  from: readonly T[],
  to: readonly T[],
): readonly T[] {
  if (isAlike(current, from)) return to;
  const find = (list: readonly T[], { id }: T) => list.find((other) => other.id === id);
  const kept = current.flatMap((one) =>
    isAlike(find(from, one), find(to, one)) ? one : (find(to, one) ?? []),
  );
  return [...kept, ...to.filter((one) => !find(from, one) && !find(current, one))].sort(byDate);
}

/**
 * Makes the change from `from` to `to` in an annotation that someone else may have changed too. A field that both have
 * changed gets the value of the side that `wins`. Replies and states are merged one by one.
 */
export function merge(
  current: Annotation,
  from: Annotation,
  to: Annotation,
  wins: 'change' | 'current',
): Annotation {
  if (current === from) return to;
  const theirs = differences(from, current);
  const ours = differences(from, to);
  // The fields of one kind mean nothing in another.
  if ([...theirs, ...ours].includes('kind')) return wins === 'change' || !theirs.length ? to : current;
  const merged: Record<string, unknown> = { ...current };
  for (const key of ours) {
    const keys = [PLACE, TEXT].find((group) => group.includes(key)) ?? [key];
    if (wins === 'current' && keys.some((one) => theirs.includes(one))) continue;
    for (const one of keys) {
      if (one in to) merged[one] = to[one as keyof Annotation];
      else delete merged[one];
    }
  }
  const states = mergeLists(current.states, from.states, to.states);
  const replies = mergeLists(current.replies, from.replies, to.replies);
  return { ...(merged as unknown as Annotation), replies, states, state: latestState(states) };
}
