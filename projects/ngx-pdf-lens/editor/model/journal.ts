import type { Annotation, Change } from '../types';

/** What the annotations were before each change that is not saved yet. */
export class Journal {
  private entries: { revision: number; readonly id: string; readonly before: Annotation | undefined }[] = [];

  /** `saved` is the document's latest revision that the app has stored. */
  note(changes: readonly Change[], revision: number, saved: number): void {
    if (this.entries[0]?.revision <= saved)
      this.entries = this.entries.filter((entry) => entry.revision > saved);
    for (const { type, annotation, previous } of changes) {
      this.entries.push({ revision, id: annotation.id, before: type === 'removed' ? annotation : previous });
    }
  }

  /** By id, what each annotation that has changed since was at the last save. */
  since(saved: number): Map<string, Annotation | undefined> {
    const before = new Map<string, Annotation | undefined>();
    for (const entry of this.entries)
      if (entry.revision > saved && !before.has(entry.id)) before.set(entry.id, entry.before);
    return before;
  }

  /** A rewritten document starts its count anew, with all that was unsaved in its first revision. */
  carryOver(saved: number, revision: number): void {
    this.entries = this.entries
      .filter((entry) => entry.revision > saved)
      .map((entry) => ({ ...entry, revision }));
  }
}
