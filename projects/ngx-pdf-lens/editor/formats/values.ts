// Colours, dates and text styles as PDF and XFDF write them.

export const hexOf = (rgb: ArrayLike<number>) =>
  `#${Array.from(rgb, (value) =>
    Math.round(Math.min(255, Math.max(0, value)))
      .toString(16)
      .padStart(2, '0'),
  ).join('')}`;

export const rgbOf = (hex: string) => [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));

export const withPlainBreaks = (text: string) => text.replace(/\r\n?/g, '\n');

export const toPdfDate = (iso: string) => `D:${iso.replace(/\D/g, '').slice(0, 14)}Z`;

/** Gives ISO 8601, or `null` for what is no date. One without a zone counts as UTC. */
export function fromPdfDate(date: string | null | undefined): string | null {
  const parts = /^(?:D:)?(\d{4})(\d\d)?(\d\d)?(\d\d)?(\d\d)?(\d\d)?(?:Z[0']*|([+-]\d\d)'?(\d\d)?'?)?$/.exec(
    date?.trim() ?? '',
  );
  if (!parts) return null;
  const [
    ,
    year,
    month = '01',
    day = '01',
    hour = '00',
    minute = '00',
    second = '00',
    zone,
    zoneMinutes = '00',
  ] = parts;
  return new Date(
    `${year}-${month}-${day}T${hour}:${minute}:${second}${zone ? `${zone}:${zoneMinutes}` : 'Z'}`,
  ).toJSON();
}

/** Reads the size and colour from operators such as `/Helv 12 Tf 1 0 0 rg`. */
export function readAppearance(operators: string): { fontSize?: number; color?: string } {
  const words = operators.trim().split(/\s+/);
  const operands = (operator: string, count: number) => {
    const at = words.lastIndexOf(operator);
    const values = at < count ? [] : words.slice(at - count, at).map(Number);
    return values.length && values.every(Number.isFinite) ? values : undefined;
  };
  const rgb = operands('rg', 3) ?? operands('g', 1)?.flatMap((grey) => [grey, grey, grey]);
  return {
    fontSize: operands('Tf', 1)?.[0] || undefined,
    color: rgb && hexOf(rgb.map((part) => part * 255)),
  };
}

export const writeAppearance = (fontSize: number, color: string) =>
  `/Helv ${fontSize} Tf ${rgbOf(color)
    .map((part) => Number((part / 255).toFixed(4)))
    .join(' ')} rg`;
