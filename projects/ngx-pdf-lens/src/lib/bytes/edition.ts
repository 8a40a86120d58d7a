import type { Reply } from './endpoint';
import type { Span } from './file-bytes';

/** Another origin hides its `Date`, and the reader's clock may be off by this much. */
const CLOCK_MARGIN_MS = 60_000;

/** A date tells editions apart only if the file was not written in the second of the answer (RFC 9110, 8.8.2.2). */
function isStrongDate(lastModified: string | null, date: string | null): boolean {
  const answeredAt = date ? Date.parse(date) : Date.now() - CLOCK_MARGIN_MS;
  return answeredAt - Date.parse(lastModified ?? '') >= 1000;
}

/** The size that an answer announces, unless that counts compressed bytes. */
export function plainLength(headers: Headers): number | null {
  const isEncoded = (headers.get('content-encoding') ?? 'identity') !== 'identity';
  return (!isEncoded && Number(headers.get('content-length'))) || null;
}

/** What a server's first answer says about the file, by which later parts are recognised. */
export class Edition {
  readonly length: number | null;
  readonly strongEtag: string | undefined;
  /** Whether it has a strong validator, which parts need in order to be combined (RFC 9110, 15.3.7.3). */
  readonly isValidated: boolean;
  readonly offersParts: boolean;
  /** The value for `If-Range`. Another origin gets none, since the header needs a preflight that few allow. */
  readonly ifRange: string | undefined;
  private readonly etag: string | null;
  private readonly lastModified: string | null;

  constructor({ headers, isSameOrigin }: Reply) {
    this.length = plainLength(headers);
    this.etag = headers.get('etag');
    this.lastModified = headers.get('last-modified');
    this.strongEtag = this.etag?.startsWith('"') ? this.etag : undefined;
    const hasStrongDate = isStrongDate(this.lastModified, headers.get('date'));
    this.isValidated = !!this.strongEtag || hasStrongDate;
    // RFC 9110, 13.1.5: never a weak tag, and a date only where there is no tag.
    const date = hasStrongDate && !this.etag ? this.lastModified : null;
    this.ifRange = isSameOrigin ? (this.strongEtag ?? date ?? undefined) : undefined;

    // Another origin may have a tag and hide it, and `Accept-Ranges` too. Its parts are checked by their content.
    const mayHideTag = !isSameOrigin && !this.etag;
    const acceptsRanges = /\bbytes\b/i.test(headers.get('accept-ranges') ?? '');
    const mayAcceptRanges = !headers.has('accept-ranges') && this.isValidated;
    this.offersParts =
      !!this.length && (mayAcceptRanges || (acceptsRanges && (this.isValidated || mayHideTag)));
  }

  /** Whether an answer is the part that was asked for, or its start, and of this edition. */
  owns({ status, headers, hadIfRange }: Reply, span: Span): boolean {
    if (status !== 206 || (headers.get('content-encoding') ?? 'identity') !== 'identity') return false;
    const range = headers.get('content-range');
    if (range) {
      const [, begin, total] = /^bytes[ =](\d+)-\d+\/(\d+|\*)$/i.exec(range.trim()) ?? [];
      if (Number(begin) !== span.begin || (total !== '*' && Number(total) !== this.length)) return false;
    }
    // An answer to `If-Range` need not repeat the date.
    const date = headers.get('last-modified') ?? (hadIfRange ? this.lastModified : null);
    return headers.get('etag') === this.etag && (!!this.strongEtag || date === this.lastModified);
  }

  /** Whether both have the same strong validator. */
  equals(other: Edition | undefined): boolean {
    if (!this.isValidated || !other?.isValidated || this.etag !== other.etag) return false;
    return !!this.strongEtag || this.lastModified === other.lastModified;
  }
}
