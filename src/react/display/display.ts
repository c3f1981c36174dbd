import { DAY_MS } from '../../contract/dates.ts';
import { LyraError } from '../../contract/error.ts';
import type { Scalar } from '../../contract/filter.ts';
import type { ManifestField } from '../../contract/manifest.ts';
import type { FieldName } from '../provider/register.ts';
import { defaultMessages } from './default-messages.ts';
import type { LyraMessages } from './messages.ts';

/** How a field and its values read. */
export interface FieldDisplay {
  /** Its name on screen. @default the field's name */
  label?: string;
  /** Turns a value into text. A date arrives as epoch milliseconds; `null` never does. */
  // A method, so that an app may name the one type that its field holds.
  format?(this: void, value: string | number | boolean): string;
}

/** The props of the provider that decide how things read. */
export interface DisplayOptions {
  /** How each field and its values read, in every control. */
  fields?: { [Field in FieldName]?: FieldDisplay };
  /** The locale of numbers and dates. @default the browser's */
  locale?: string;
  /** The time zone in which dates are shown. @default 'UTC' */
  timeZone?: string;
  /** Replaces any of the built-in strings. */
  messages?: Partial<LyraMessages>;
}

/** Turns fields, values and counts into text. */
export interface Display {
  locale: string | undefined;
  timeZone: string;
  messages: LyraMessages;
  label: (field: string) => string;
  /** An alias's `label` stands for the value, unless the app formats the field itself. */
  format: (field: string, value: Scalar, info: ManifestField | undefined, label?: string) => string;
  formatCount: (count: number) => string;
}

/** A page's first format takes tens of milliseconds to make, and a first render seldom needs one. */
function lazy<Format>(create: () => Format): () => Format {
  let format: Format | undefined;
  return () => (format ??= create());
}

function createFormats(locale: string | undefined, timeZone: string) {
  const numbers = (options: Intl.NumberFormatOptions) =>
    lazy(() => new Intl.NumberFormat(locale, options));
  const dates = (options: Intl.DateTimeFormatOptions) =>
    lazy(() => new Intl.DateTimeFormat(locale, options));
  // Enough digits for any real value, too few for the noise of binary fractions.
  const exact = { maximumSignificantDigits: 15 };
  const date = { dateStyle: 'medium', timeZone } as const;
  const dateTime = dates({ ...date, timeStyle: 'short' });
  try {
    Intl.getCanonicalLocales(locale);
    // Only making a format tells whether a zone exists.
    if (timeZone !== 'UTC') dateTime();
    return {
      number: numbers(exact),
      ungrouped: numbers({ maximumFractionDigits: 20, useGrouping: false }),
      // A whole UTC day is a plain date, which is the same day everywhere.
      date: dates({ ...date, timeZone: 'UTC' }),
      dateTime,
    };
  } catch (cause) {
    throw new LyraError(
      'INVALID_ARGUMENT',
      `<LyraProvider> cannot use locale "${locale}" with timeZone "${timeZone}". ` +
        'Pass a language tag such as "en-GB" and a zone such as "Europe/Paris".',
      { cause },
    );
  }
}

function createDisplay(options: DisplayOptions): Display {
  const { locale, timeZone = 'UTC' } = options;
  const formats = createFormats(locale, timeZone);
  const fields = new Map<string, FieldDisplay | undefined>(Object.entries(options.fields ?? {}));
  const given = Object.entries(options.messages ?? {}).filter(([, text]) => text !== undefined);
  const messages: LyraMessages = { ...defaultMessages, ...Object.fromEntries(given) };

  function format(
    field: string,
    value: Scalar,
    info: ManifestField | undefined,
    label?: string,
  ): string {
    if (value === null) return messages.noValue;
    const custom = fields.get(field)?.format;
    if (custom) return custom(value);
    if (label) return label;
    if (typeof value === 'string') return value;
    if (typeof value === 'boolean') return value ? messages.yes : messages.no;
    if (info?.type === 'date' && !Number.isNaN(new Date(value).getTime())) {
      const isWholeDay = value % DAY_MS === 0 || (value + 1) % DAY_MS === 0;
      return (isWholeDay ? formats.date() : formats.dateTime()).format(value);
    }
    // A whole number in a facet is a name, such as a postcode, more often than an amount. In a range,
    // one of four digits may be a year, and an amount that short needs no separator.
    const isName =
      Number.isInteger(value) && ((info && info.kind !== 'range') || Math.abs(value) < 10_000);
    return (isName ? formats.ungrouped : formats.number)().format(value);
  }

  return {
    locale,
    timeZone,
    messages,
    label: (field) => fields.get(field)?.label ?? field,
    format,
    formatCount: (count) => formats.number().format(count),
  };
}

/** A server does not know the browser's locale, and hydration must see the server's text. */
export interface Displays {
  inBrowser: () => Display;
  onServer: () => Display;
}

export function createDisplays(options: DisplayOptions): Displays {
  const display = createDisplay(options);
  let fixed = options.locale === undefined ? undefined : display;
  return {
    inBrowser: () => display,
    onServer: () => (fixed ??= createDisplay({ ...options, locale: 'en' })),
  };
}
