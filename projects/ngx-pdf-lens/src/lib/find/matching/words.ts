/** How many words may stand between those of a search in the `near` mode. */
export const DEFAULT_WITHIN = 10;

/** Cuts a query at spaces, except inside quotes, which stay on their phrase. */
export function splitWords(query: string): string[] {
  const words = query.match(/["“„«][^"“”»]*["“”»]?|[^\s]+/g) ?? [];
  return [...new Set(words)].filter((word) => unquote(word));
}

export const unquote = (word: string) => word.replace(/^["“„«]([^"“”»]*)["“”»]?$/, '$1').trim();
