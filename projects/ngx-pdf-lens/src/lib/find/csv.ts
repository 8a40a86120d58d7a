import { inOneLine } from './matches';
import type { FindMatch } from './types';

export interface CsvRow {
  readonly match: FindMatch;
  readonly page: string;
  readonly section: string;
  readonly term: string;
}

/** A spreadsheet would run a cell that starts like a formula, also after spaces. */
function cellOf(value: string): string {
  const text = inOneLine(value).trim();
  return `"${text.replace(/^[=+\-@]/, "'$&").replaceAll('"', '""')}"`;
}

/** As RFC 4180 has it, with the byte order mark by which Excel knows UTF-8. A regex's groups get a column each. */
export function toCsv(rows: readonly CsvRow[]): Blob {
  const names = new Set<string>();
  for (const { match } of rows) for (const name in match.groups) if (name !== '0') names.add(name);
  const lines = [
    [
      'page',
      'section',
      'source',
      'term',
      'before',
      'match',
      'after',
      ...[...names].map((name) => `group ${name}`),
    ],
    ...rows.map(({ match: { source = 'page', before, text, after, groups }, page, section, term }) => [
      ...[page, section, source, term, before, text, after],
      ...[...names].map((name) => groups?.[name]?.text ?? ''),
    ]),
  ];
  return new Blob(['\ufeff', ...lines.map((cells) => `${cells.map(cellOf).join()}\r\n`)], {
    type: 'text/csv',
  });
}
