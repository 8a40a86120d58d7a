import { PdfError, type ɵFdf, type ɵFdfValue } from 'ngx-pdf-lens';
import type { Entries } from '../values';

export function readFdf({ root, resolve, get, decode }: ɵFdf): Entries {
  const fields = get(root, 'Fields');
  if (!Array.isArray(fields))
    throw new PdfError('invalid-import', 'The FDF has no form fields. Export it again.');
  // What is not text goes on as it is, to be reported as an impossible value.
  const textOf = (object: ɵFdfValue) => (object && 'bytes' in object ? decode(object) : object);

  const seen = new Set<ɵFdfValue>();
  const entriesIn = (list: ɵFdfValue, parent: string): Entries =>
    (Array.isArray(list) ? list : []).map(resolve).flatMap((field): Entries => {
      if (!(field instanceof Map) || seen.has(field)) return [];
      seen.add(field);
      const name = [parent, textOf(get(field, 'T'))].filter(Boolean).join('.');
      const value = get(field, 'V');
      const below = entriesIn(get(field, 'Kids'), name);
      if (!value) return below;
      return [[name, Array.isArray(value) ? value.map(resolve).map(textOf) : textOf(value)], ...below];
    });
  return entriesIn(fields, '');
}
