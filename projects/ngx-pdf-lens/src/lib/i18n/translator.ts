import { computed, inject, Injectable, InjectionToken, LOCALE_ID, signal } from '@angular/core';
import { type PdfError, type PdfErrorCode, TitledError } from '../core/error';
import { addingTo, type PdfFeature, Settings } from '../core/options';
import { ENGLISH, LATER_ENGLISH, type PdfLocale, type PdfMessage, type PdfMessages } from './messages';

/** Values for a message's `{placeholders}`. Numbers are written the locale's way. */
export type PdfMessageValues = Readonly<Record<string, string | number>>;

const LOCALES = new InjectionToken<readonly (readonly PdfLocale[])[]>('PdfLocale', { factory: () => [] });

/** Makes languages available by their codes, for `locale="de"` and for the app's `LOCALE_ID`. */
export function withLocales(...locales: PdfLocale[]): PdfFeature {
  return addingTo(LOCALES, locales);
}

const ERROR_MESSAGES: Partial<Record<PdfErrorCode, keyof PdfMessages>> = {
  'not-found': 'errorNotFound',
  unauthorized: 'errorUnauthorized',
  'http-error': 'errorHttp',
  network: 'errorNetwork',
  'empty-file': 'errorEmptyFile',
  'not-pdf': 'errorNotPdf',
  damaged: 'errorDamaged',
  'password-required': 'errorPasswordRequired',
  'wrong-password': 'errorWrongPassword',
  'assets-missing': 'errorAssetsMissing',
  'not-permitted': 'errorNotPermitted',
  'invalid-pattern': 'errorInvalidPattern',
  'invalid-page-range': 'errorInvalidRange',
  'query-too-long': 'errorQueryTooLong',
  'find-timeout': 'errorFindTimeout',
  'find-failed': 'errorFindFailed',
};

function canonical(code: string): string {
  try {
    return Intl.getCanonicalLocales(code.replaceAll('_', '-'))[0];
  } catch {
    console.warn(`ngx-pdf-lens: "${code}" is not a language tag such as "nl-BE". English is used.`);
    return 'en';
  }
}

/**
 * One viewer's language. Its methods read signals, so templates follow a switch.
 *
 * ```ts
 * inject(PdfTranslator).text('findCount', { count: 1200 }); // "1,200 matches"
 * ```
 */
@Injectable()
export class PdfTranslator {
  private readonly settings = inject(Settings);
  private readonly appLocale = inject(LOCALE_ID);
  private readonly registered = [...new Set(inject(LOCALES).flat())];

  /** @internal */
  readonly requested = signal<string | PdfLocale | undefined>(undefined);

  /** The tag that numbers and dates are formatted for. */
  readonly locale = computed(() => {
    const requested = this.requested() || this.appLocale;
    return canonical(typeof requested === 'string' ? requested : requested.code);
  });

  /** The locales that apply, the most specific last. */
  private readonly chain = computed(() => {
    const requested = this.requested();
    const parents = this.registered
      .filter(({ code }) => `${this.locale()}-`.startsWith(`${canonical(code)}-`))
      .sort((a, b) => a.code.length - b.code.length);
    return requested && typeof requested === 'object' ? [...parents, requested] : parents;
  });

  /** The language that the texts are in. */
  readonly language = computed(() => canonical(this.chain().at(-1)?.code ?? 'en'));

  /** The direction of the chosen language, or `null` to follow the surrounding page. */
  readonly direction = computed(() => {
    const declared = this.chain().findLast((locale) => locale.direction)?.direction;
    return declared ?? (this.requested() ? 'ltr' : null);
  });

  private readonly messages = computed(() =>
    [...this.chain().map((locale) => locale.messages), this.settings.get('messages')].reduce<
      Required<PdfMessages>
    >(
      (all, some) => ({
        ...all,
        ...Object.fromEntries(Object.entries(some).filter(([, text]) => text != null)),
      }),
      { ...ENGLISH, ...LATER_ENGLISH },
    ),
  );
  /** A page's first `Intl.NumberFormat` takes tens of milliseconds, which whole English numbers can do without. */
  private readonly hasPlainDigits = computed(() => /^en(-US|-GB)?$/.test(this.locale()));
  private readonly numbers = computed(() => new Intl.NumberFormat(this.locale()));
  private readonly percents = computed(() => new Intl.NumberFormat(this.locale(), { style: 'percent' }));
  private readonly plurals = computed(() => new Intl.PluralRules(this.language()));

  /** A message with its values filled in. */
  readonly text = (key: keyof PdfMessages, values?: PdfMessageValues): string =>
    this.format(this.messages()[key], values);

  /** Like `text`, for a plugin's own messages. These are its English ones, which locales and options can replace. */
  withMessages<K extends `${string}.${string}`>(english: Readonly<Record<K, PdfMessage>>) {
    return (key: K, values?: PdfMessageValues): string => {
      const translated: Partial<Record<string, PdfMessage>> = this.messages();
      return this.format(translated[key] ?? english[key], values);
    };
  }

  /** A number, written the locale's way. */
  number(value: number): string {
    const isPlain = this.hasPlainDigits() && Number.isSafeInteger(value);
    return isPlain ? String(value).replace(/\B(?=(\d{3})+$)/g, ',') : this.numbers().format(value);
  }

  /** A factor as a percentage, written the locale's way. */
  percent(factor: number): string {
    const isPlain = this.hasPlainDigits() && factor > 0 && factor < 9.99;
    return isPlain ? `${Math.round(factor * 100)}%` : this.percents().format(factor);
  }

  /** What to tell a reader about an error. */
  describe(error: PdfError): string {
    if (error instanceof TitledError) return this.text(error.title);
    return this.text(ERROR_MESSAGES[error.code] ?? 'errorUnknown');
  }

  private format(message: PdfMessage, values: PdfMessageValues = {}): string {
    const form =
      typeof message === 'string'
        ? message
        : (message[this.plurals().select(Number(values['count']))] ?? message.other);
    return form.replace(/\{(\w+)\}/g, (placeholder, name: string) => {
      const value = values[name] ?? placeholder;
      return typeof value === 'number' ? this.number(value) : value;
    });
  }
}
