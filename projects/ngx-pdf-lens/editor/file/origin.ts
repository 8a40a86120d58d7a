import type { ɵFileAnnotation } from 'ngx-pdf-lens';
import type { Item } from '../formats/threads';
import type { Annotation } from '../types';

/** An annotation, a reply or a state, as it stands in the file. */
export type FileItem = ɵFileAnnotation & Item;

/** How an annotation stands in the file. */
export interface Origin {
  /** As it was read. */
  readonly annotation: Annotation;
  readonly item: FileItem;
  /** Its replies and its states. */
  readonly thread: readonly FileItem[];
}
