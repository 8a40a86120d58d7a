import { signal } from '@angular/core';

/** What each app gives the runner. */
interface Probe {
  /** Milliseconds from navigation to the first painted page. */
  paintedAt?: number;
  /** Resolves to the number of matches once all pages are searched. */
  search?(query: string): Promise<number>;
  viewer?: unknown;
  /** Shows another file, and resolves at its first painted page. A viewer that is gone is created again. */
  open(url: string): Promise<void>;
  destroyViewer(): void;
}

export const parameters = new URLSearchParams(location.search);
/** Each app has a viewer while this is not empty. */
export const file = signal(parameters.get('file') ?? '');

let onPainted: (() => void) | undefined;

export const probe: Probe = {
  open(url) {
    file.set(url);
    return new Promise((resolve) => (onPainted = resolve));
  },
  destroyViewer: () => file.set(''),
};
Object.assign(window, { probe });

export function painted(): void {
  probe.paintedAt ??= performance.now();
  onPainted?.();
}

export interface PdfjsFind {
  pageMatches?: unknown[];
}

/** pdf.js has no event for the end of a search, so this watches its results fill up. */
export async function searchWithPdfjs(
  controller: PdfjsFind,
  pageCount: number,
  start: () => void,
): Promise<number> {
  controller.pageMatches?.splice(0);
  start();
  for (;;) {
    await new Promise((resolve) => setTimeout(resolve, 10));
    const pages = controller.pageMatches?.filter(Array.isArray) ?? [];
    if (pages.length === pageCount) return pages.reduce((sum, matches) => sum + matches.length, 0);
  }
}

export const findEvent = (query: string) => ({
  type: '',
  query,
  highlightAll: true,
  caseSensitive: false,
  entireWord: false,
});
