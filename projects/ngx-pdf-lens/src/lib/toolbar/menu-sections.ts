import type { SubmenuEntry } from './shy-inputs';
import type { ShyItem } from './shy-item';

/** One item, or the items of a plugin behind one entry. */
export interface MenuRow {
  readonly key: ShyItem | SubmenuEntry;
  readonly submenu?: SubmenuEntry;
  readonly items: ShyItem[];
}

/**
 * The menu's sections as they follow each other, each by the `order` at which it starts. So a button stays between the
 * neighbours that its order names, while the commonest actions come first.
 */
const SECTIONS = [
  -Infinity, // Sidebar and find
  2000, // Open, print and download
  1001, // The editor's tools
  300, // Paging
  800, // Zoom
  1100, // Back and forward
  1300, // Turning, and the mouse's tools
  1700, // Layout and presenting
  2300, // Properties, and an app's buttons unless they say otherwise
];

function rowsOf(items: readonly ShyItem[]): MenuRow[] {
  const rows = new Map<MenuRow['key'], MenuRow>();
  for (const item of items) {
    const submenu = item.control?.submenu?.();
    const key = submenu ?? item;
    const row = rows.get(key) ?? { key, submenu, items: [] };
    row.items.push(item);
    rows.set(key, row);
  }
  return [...rows.values()];
}

/** Sorts items that are in order into sections. */
export function menuSections(items: readonly ShyItem[]): MenuRow[][] {
  const startOf = (row: MenuRow) =>
    Math.max(...SECTIONS.filter((start) => start <= row.items[0].config().order));
  const rows = rowsOf(items);
  return SECTIONS.map((start) => rows.filter((row) => startOf(row) === start));
}
