import { LIMITS } from '../contract/limits.ts';
import { quote } from '../contract/nearest-name.ts';
import { printable } from '../contract/printable.ts';
import type { ReadOptions } from './options.ts';
import { badArgument, option, type Settings } from './problems.ts';

/** The options that take one of a few words, for the command's flags too. */
export const CHOICES = {
  format: ['csv', 'json', 'jsonl', 'parquet', 'xlsx'],
  decimal: ['.', ','],
  dateOrder: ['dmy', 'mdy', 'ymd'],
  types: ['string', 'number', 'boolean', 'date'],
} as const;

export function checkOptions(options: ReadOptions): Settings {
  const need = (isMet: boolean, name: keyof ReadOptions, what: string): void => {
    if (!isMet) throw badArgument(`Give ${option(name)} ${what}.`);
  };
  for (const name of ['format', 'decimal', 'dateOrder', 'types'] as const) {
    const given = name === 'types' ? Object.values(options.types ?? {}) : [options[name]];
    const isMet = given.every(
      (value) => value === undefined || CHOICES[name].some((choice) => choice === value),
    );
    need(isMet, name, `one of ${CHOICES[name].map((choice) => quote(choice)).join(', ')}`);
  }
  const {
    headerRow = 0,
    maxBytes = LIMITS.unzippedBytes,
    missing = [],
    encoding = 'utf-8',
  } = options;
  const delimiter = /^(tab|\\t)$/.test(options.delimiter ?? '') ? '\t' : options.delimiter;
  need(/^[^"\r\n]$/.test(delimiter ?? ','), 'delimiter', 'one character, or "tab"');
  need(Number.isInteger(headerRow) && headerRow >= 0, 'headerRow', 'a whole number from 0');
  need(maxBytes > 0, 'maxBytes', 'a number above 0');
  need(Array.isArray(missing), 'missing', 'a list of words');
  need(isEncoding(encoding), 'encoding', 'a label such as "utf-8" or "windows-1252"');
  const onWarning = (message: string): void =>
    (options.onWarning ?? console.warn)(printable(message));
  return { ...options, delimiter, maxBytes, onWarning };
}

function isEncoding(label: string): boolean {
  try {
    return new TextDecoder(label).encoding !== '';
  } catch {
    return false;
  }
}
