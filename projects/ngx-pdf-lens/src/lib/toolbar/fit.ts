import { firstIndex, range } from '../core/numbers';
import { isVertical } from './orientation';
import { tidySeparators } from './separators';
import { byOrder, type ShyItem } from './shy-item';

export interface BarEntry {
  readonly item: ShyItem;
  readonly element: HTMLElement;
}

/** Built-in controls of one priority, such as previous and next, move together. */
const arePair = (a?: ShyItem, b?: ShyItem) =>
  !!a?.control && !!b?.control && a.config().priority === b.config().priority;

/**
 * Hides as few of a bar's entries as it takes to fit, and its toggle if the menu is empty then. It tries layouts on the
 * DOM itself, between two paints, so it is right for any markup and never flickers.
 */
export function fitBar(bar: HTMLElement, entries: readonly BarEntry[], menuHasOthers: boolean): void {
  if (!entries.length || !bar.clientWidth) return;
  const movable = entries
    .filter(({ item }) => item.place() === 'wherever-it-fits')
    .sort((a, b) => a.item.config().priority - b.item.config().priority || byOrder(b.item, a.item));
  const counts = range(0, movable.length).filter(
    (count) => !arePair(movable[count - 1]?.item, movable[count]?.item),
  );
  const fitsWithout = (count: number) => {
    const moved = movable.slice(0, count);
    for (const entry of entries) {
      entry.element.hidden = entry.item.isMenuToggle() ? !count && !menuHasOthers : moved.includes(entry);
    }
    tidySeparators(bar);
    return isVertical(bar) ? bar.scrollHeight <= bar.clientHeight : bar.scrollWidth <= bar.clientWidth;
  };
  bar.classList.remove('pdf-wrap');
  const fewest = fitsWithout(0) ? 0 : counts[Math.min(firstIndex(counts, fitsWithout), counts.length - 1)];
  bar.classList.toggle('pdf-wrap', !fitsWithout(fewest));
}
