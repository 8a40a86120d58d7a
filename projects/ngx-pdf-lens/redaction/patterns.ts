// The workers use this file too, so it imports nothing.

/** The kinds of data that there is a ready pattern for. */
export type PdfRedactionPattern = 'email' | 'phone' | 'iban' | 'card';

interface Span {
  readonly start: number;
  readonly end: number;
}

/** ISO 13616: with its first four characters at the end and its letters as numbers, an IBAN is 1 modulo 97. */
function isIban(text: string): boolean {
  const iban = text.replace(/\W/g, '').toUpperCase();
  if (!/^[A-Z]{2}\d{2}[A-Z\d]{11,30}$/.test(iban)) return false;
  const digits = [...(iban.slice(4) + iban.slice(0, 4))].map((char) => parseInt(char, 36)).join('');
  return BigInt(digits) % 97n === 1n;
}

/** ISO/IEC 7812: the Luhn sum ends in 0. Payment cards start with 2 to 6. */
function isCard(text: string): boolean {
  const number = text.replace(/\D/g, '');
  if (!/^[2-6]\d{12,18}$/.test(number)) return false;
  const weighted = [...number].reverse().map((digit, index) => Number(digit) * (1 + (index % 2)));
  return weighted.reduce((sum, value) => sum + (value > 9 ? value - 9 : value), 0) % 10 === 0;
}

/** A match may have taken in a neighbour, such as "BIC" or an expiry date. This gives the runs of its groups that pass. */
const runsThatPass = (passes: (text: string) => boolean) => (text: string) => {
  const groups = Array.from(text.matchAll(/[A-Za-z\d]+/g), ({ index, 0: group }) => ({
    start: index,
    end: index + group.length,
  }));
  const spans: Span[] = [];
  for (const [index, { start }] of groups.entries()) {
    // No number has more groups than it has characters.
    const last = groups.slice(index, index + 34).findLast(({ end }) => passes(text.slice(start, end)));
    if (!last) continue;
    const before = spans.at(-1);
    // Of two readings that overlap, either may be the true one.
    if (before && start < before.end)
      spans[spans.length - 1] = { start: before.start, end: Math.max(before.end, last.end) };
    else spans.push({ start, end: last.end });
  }
  return spans;
};

const whole = (text: string): Span[] => [{ start: 0, end: text.length }];

function phoneIn(text: string): Span[] {
  const digits = text.replace(/\D/g, '').length;
  const isDate = /^\d\d[./-]\d\d[./-]\d{4}\b/.test(text);
  return digits >= 7 && !isDate ? whole(text) : [];
}

/** Each expression finds candidates, and `spansIn` the parts of one that count. */
export const PATTERNS: Record<
  PdfRedactionPattern,
  { readonly expression: RegExp; spansIn(text: string): Span[] }
> = {
  email: {
    expression: /[\p{L}\d][\p{L}\d._%+'-]{0,63}@[\p{L}\d-]{1,63}(?:\.[\p{L}\d-]{1,63})+/u,
    spansIn: whole,
  },
  phone: {
    // With a country code, with a trunk 0, or as North America writes it.
    expression:
      /(?<![\w+]|\d[ .,/-])(?:\+\d{1,3}(?:[\s./-]{0,2}\(?\d\)?){6,14}|\(?0\d{1,4}\)?(?:[\s./-]{0,3}\d){5,11}|(?:1[\s.-])?(?:\(\d{3}\)\s?|\d{3}[\s.-])\d{3}[\s.-]\d{4})(?!\d)/,
    spansIn: phoneIn,
  },
  iban: {
    expression: /\b[A-Z]{2}\d{2}(?:[\s-]?[A-Z\d]){11,}/i,
    spansIn: runsThatPass(isIban),
  },
  card: {
    expression: /\b\d(?:[\s-]?\d){12,}\b/,
    spansIn: runsThatPass(isCard),
  },
};
