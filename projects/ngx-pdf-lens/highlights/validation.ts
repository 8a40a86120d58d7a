type Fields = Readonly<Record<string, unknown>>;

const isObject = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const isPage = (value: unknown) => Number.isInteger(value) && (value as number) >= 1;
const isSize = (value: unknown) => Number.isFinite(value) && (value as number) > 0;
const notText = (fields: Fields, names: readonly string[]) =>
  names.find((name) => fields[name] != null && typeof fields[name] !== 'string');

const STYLES = [undefined, null, 'marker', 'underline', 'strikeout', 'box'];
const UNITS = [undefined, 'fraction', 'percent', 'points', 'pixels'];
const ORIGINS = [undefined, 'top-left', 'top-right', 'bottom-left', 'bottom-right'];
/** Rounding can put an edge a little outside the page. Far outside means another unit. */
const FRACTION_LIMIT = 1.5;

function rectProblem(rect: unknown): string | undefined {
  if (!isObject(rect)) return 'is not an object';
  if (!isPage(rect['page'])) return 'needs a "page" from 1 up';
  const sides = ['x', 'y', 'width', 'height'];
  const wrong = sides.find((name) => !Number.isFinite(rect[name]));
  if (wrong) return `needs a number for "${wrong}"`;
  const { unit, source } = rect;
  if (!UNITS.includes(unit as string))
    return `has the unit ${JSON.stringify(unit)}, not one of ${UNITS.slice(1).join(', ')}`;
  if (
    (unit ?? 'fraction') === 'fraction' &&
    sides.some((name) => Math.abs(rect[name] as number) > FRACTION_LIMIT)
  ) {
    return 'is not in fractions from 0 to 1; say its "unit"';
  }
  const hasSource =
    isObject(source) &&
    isSize(source['width']) &&
    isSize(source['height']) &&
    ORIGINS.includes(source['origin'] as string);
  return unit === 'pixels' && !hasSource
    ? 'is in pixels, and needs a "source" with width, height and a valid origin'
    : undefined;
}

function isQuote(quote: unknown): boolean {
  if (!isObject(quote) || notText(quote, ['text', 'before', 'after'])) return false;
  return !!(quote['text'] as string | undefined)?.trim() && (quote['page'] == null || isPage(quote['page']));
}

/** What is wrong with a value as a highlight, if anything. */
export function problemOf(value: unknown): string | undefined {
  if (!isObject(value)) return 'It is not an object.';
  const { id, rects, quote, style, label } = value;
  if (typeof id !== 'string' || !id) return 'It needs a text as "id".';
  const wrong = notText(value, ['text', 'color', 'tooltip', 'note']);
  if (wrong) return `Its "${wrong}" is not a text.`;
  if (!STYLES.includes(style as string)) return `Its "style" is not one of ${STYLES.slice(2).join(', ')}.`;
  if (label != null && !(isObject(label) && typeof label['text'] === 'string' && !notText(label, ['icon'])))
    return 'Its "label" needs a "text".';
  if (quote != null && !isQuote(quote)) return 'Its "quote" needs a "text", and any "page" counts from 1.';
  if (rects != null && !Array.isArray(rects)) return 'Its "rects" is not a list.';
  if (!rects?.length) return quote ? undefined : 'It needs "rects" or a "quote".';
  const index = rects.findIndex(rectProblem);
  return index < 0 ? undefined : `Its rects[${index}] ${rectProblem(rects[index])}.`;
}
