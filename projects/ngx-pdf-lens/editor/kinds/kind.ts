import type { ɵPdfEntries } from 'ngx-pdf-lens';
import type { Drawing } from '../drawing/drawing';
import type { Pictures } from '../drawing/pictures';
import type { EntryReader } from '../formats/entries';
import type { Fields } from '../model/fields';
import type { PageSpace } from '../model/geometry';
import type { AnyShape } from '../shapes';
import type { Review } from '../types';

type Own<Shape> = Shape extends unknown ? Omit<Shape, 'type' | 'subtype' | 'page'> : never;

/** All that is particular to one kind of annotation, or to a few that differ in a detail. */
export interface Kind<Shape extends AnyShape = AnyShape> {
  /** PDF's `Subtype` for each. XFDF's element is the same in lower case. */
  readonly subtypes: Partial<Record<Shape['kind'], string>>;
  /** Whether PDF tells its box from its `Rect` by a fringe, `RD`. */
  readonly hasFringe?: boolean;
  /** Whether its appearance fits any box, so that moving and resizing leave that as it is. */
  scales?(shape: Shape): boolean;
  /** Checks what comes from outside, and fills in the defaults. */
  check(fields: Fields, kind: Shape['kind'], space: PageSpace): Own<Shape>;
  /** Its fields, still to be checked, or `null` if a later kind with the same subtype is to read it. */
  read(reader: EntryReader, pictures: Pictures): Fields | null | Promise<Fields | null>;
  /** Its own entries. `null` stands for one that it does not have now. */
  write(annotation: Shape & Review, space: PageSpace): ɵPdfEntries;
  /** What its appearance has to carry, since PDF and XFDF have no entry for it. */
  privateEntries?(annotation: Shape & Review): ɵPdfEntries;
  draw(annotation: Shape & Review, space: PageSpace): Drawing;
}

/** The path to those entries in an annotation. */
export const PRIVATE = ['AP', 'N', 'PieceInfo', 'NgxPdfLens', 'Private'];
