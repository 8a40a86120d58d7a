/** The page that a reader means by a label or a number. A label comes first. */
export function pageNamed(text: string, labels: readonly string[], pageCount: number): number | null {
  const wanted = text.normalize('NFKC').trim();
  const labelled =
    labels.indexOf(wanted) + 1 ||
    labels.findIndex((label) => label.toLowerCase() === wanted.toLowerCase()) + 1;
  // Arabic and Persian digits have their value in the last four bits.
  const digits = wanted.replace(/[\u0660-\u0669\u06f0-\u06f9]/g, (digit) =>
    String(digit.charCodeAt(0) & 0xf),
  );
  const page = (wanted && labelled) || (/^\d+$/.test(digits) ? Number(digits) : 0);
  return page >= 1 && page <= pageCount ? page : null;
}
