import type { ɵPdfEntries } from 'ngx-pdf-lens';
import type { PdfReply, PdfStateChange } from '../types';
import { stringOf } from './entries';
import { readReply, readState } from './review-entries';

/** An annotation as a file has it, where a reply or a state is one too. */
export interface Item {
  readonly id: string;
  readonly entries: ɵPdfEntries;
  /** The id of what its `IRT` names. */
  readonly parent?: string;
}

export const isGrouped = ({ entries }: Pick<Item, 'entries'>) =>
  stringOf(entries['RT'])?.toLowerCase() === 'group';

/**
 * Sorts items by the id at the top of their thread, which need not be among them. Threads are flat: an answer to a
 * reply joins its thread. Items that answer each other in a circle each stand alone.
 */
export function groupThreads<T extends Item>(items: readonly T[]): Map<string, T[]> {
  const parents = new Map(items.map((item) => [item.id, isGrouped(item) ? undefined : item.parent]));
  const tops = new Map<string, string>();
  const topOf = (start: string) => {
    const path = new Set<string>();
    let id = start;
    while (!tops.has(id) && parents.get(id) !== undefined) {
      if (path.has(id)) return start;
      path.add(id);
      id = parents.get(id) as string;
    }
    const top = tops.get(id) ?? id;
    for (const step of path) tops.set(step, top);
    return top;
  };
  return Map.groupBy(items, ({ id }) => topOf(id));
}

/** The sort is stable, so those without a date stay where they are. */
export const byDate = (a: PdfReply, b: PdfReply) =>
  a.created && b.created ? a.created.localeCompare(b.created) : 0;

/** The replies and states among the items of one thread. `known` are the replies that it has already. */
export function readThread(top: string, items: readonly Item[], known: readonly PdfReply[] = []) {
  const byId = new Map(items.map((item) => [item.id, item]));
  const replies = items
    .filter(({ id, entries }) => id !== top && !readState(entries))
    .map(({ id, entries }) => readReply(id, entries));
  const replyIds = new Set([...known, ...replies].map(({ id }) => id));
  const states = items.flatMap((item): PdfStateChange | [] => {
    const state = readState(item.entries);
    if (!state) return [];
    // A state can answer the one before it. What it is about stands at the end of that chain.
    let about = item.id === top ? undefined : item.parent;
    for (let steps = 0; about && about !== top && !replyIds.has(about) && steps < items.length; steps++)
      about = byId.get(about)?.parent;
    return {
      ...readReply(item.id, item.entries),
      state,
      ...(about && replyIds.has(about) && { replyId: about }),
    };
  });
  return { replies, states: states.sort(byDate) };
}
