import type { PdfHighlight } from './types';

/** What a PDF or a reader wrote has to stay text in whatever renders the file. */
const escape = (text: string) =>
  text
    .replace(/[\\`*_<>[\]&~|#]/g, '\\$&')
    .replace(/^(\s*)([-+=])/gm, '$1\\$2')
    .replace(/^(\s*\d+)([.)])/gm, '$1\\$2');

export const textOf = ({ text, quote }: PdfHighlight) =>
  (text ?? quote?.text ?? '').replace(/\s+/g, ' ').trim();

export function toMarkdown(
  title: string,
  entries: readonly { highlight: PdfHighlight; heading: string }[],
): string {
  const blocks = entries.flatMap(({ highlight, heading }, index) => [
    heading !== entries[index - 1]?.heading && `## ${escape(heading)}`,
    highlight.label && `**${escape(highlight.label.text)}**`,
    textOf(highlight) && `> ${escape(textOf(highlight))}`,
    highlight.note && escape(highlight.note),
  ]);
  return `${[`# ${escape(title)}`, ...blocks].filter(Boolean).join('\n\n')}\n`;
}
