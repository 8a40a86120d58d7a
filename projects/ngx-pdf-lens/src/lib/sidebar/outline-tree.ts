import { computed, signal } from '@angular/core';
import type { PagePoint } from '../core/types';
import type { PdfOutlineItem } from '../engine/outline';

export interface OutlineRow {
  readonly index: number;
  readonly item: PdfOutlineItem;
  readonly parent: OutlineRow | null;
  readonly level: number;
  readonly position: number;
  readonly siblings: number;
}

function flatten(
  items: readonly PdfOutlineItem[],
  parent: OutlineRow | null,
  rows: OutlineRow[],
): OutlineRow[] {
  items.forEach((item, index) => {
    const row = {
      index: rows.length,
      item,
      parent,
      level: (parent?.level ?? 0) + 1,
      position: index + 1,
      siblings: items.length,
    };
    rows.push(row);
    flatten(item.children, row, rows);
  });
  return rows;
}

/** An outline as rows: which of them show, and which holds a place in the document. */
export class OutlineTree {
  readonly all: readonly OutlineRow[];
  private readonly toggled = signal<ReadonlySet<OutlineRow>>(new Set());
  private readonly places = signal<readonly { row: OutlineRow; at: number }[]>([]);

  readonly rows = computed(() => this.all.filter((row) => this.shownFor(row) === row));

  constructor(items: readonly PdfOutlineItem[]) {
    this.all = flatten(items, null, []);
  }

  isExpanded(row: OutlineRow): boolean {
    return row.item.expanded !== this.toggled().has(row);
  }

  toggle(row: OutlineRow): void {
    const toggled = new Set(this.toggled());
    if (!toggled.delete(row)) toggled.add(row);
    this.toggled.set(toggled);
  }

  /** The row itself, or the collapsed ancestor that hides it. */
  shownFor(row: OutlineRow): OutlineRow {
    let shown = row;
    for (let above = row.parent; above; above = above.parent) if (!this.isExpanded(above)) shown = above;
    return shown;
  }

  /** The last section that starts at or before a point. Of several that start together, `preferred` wins. */
  sectionAt({ page, y }: PagePoint, preferred: OutlineRow | undefined): OutlineRow | undefined {
    const started = this.places().filter(({ at }) => at <= page + Math.min(y, 0.999));
    const latest = started.at(-1);
    const isPreferred = this.places().some(
      ({ row, at }) => row === preferred && Math.floor(at) === page && at >= (latest?.at ?? 0),
    );
    return isPreferred ? preferred : latest?.row;
  }

  /** Looks up where the rows lead, a few at a time, so that painting is not held up. */
  async locate(resolve: (row: OutlineRow) => Promise<PagePoint | null>, signal: AbortSignal): Promise<void> {
    for (let first = 0; first < this.all.length && !signal.aborted; first += 50) {
      const batch = await Promise.all(
        this.all.slice(first, first + 50).map(async (row) => ({ row, point: await resolve(row) })),
      );
      const found = batch.flatMap(({ row, point }) =>
        point ? { row, at: point.page + Math.min(Math.max(point.y, 0), 0.999) } : [],
      );
      this.places.update((places) => [...places, ...found].sort((a, b) => a.at - b.at));
    }
  }
}
