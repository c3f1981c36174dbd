import {
  defaultMessages as componentMessages,
  type LyraMessages as ComponentMessages,
} from '../components/messages.ts';

/** Every built-in string. Labels, values and counts arrive already formatted for the locale. */
export interface LyraMessages extends ComponentMessages {
  /** The value `true`. */
  yes: string;
  /** The value `false`. */
  no: string;
  /** The value `null`. */
  noValue: string;
  /** An excluded value. */
  not: (value: string) => string;
  /** A range that has only a lower end. */
  atLeast: (min: string) => string;
  /** The same, with that end left out. */
  above: (min: string) => string;
  /** A range that has only an upper end. */
  atMost: (max: string) => string;
  /** The same, with that end left out. */
  below: (max: string) => string;
  /** A choice with the name of its field. */
  choice: (field: string, value: string) => string;
}

export const defaultMessages: LyraMessages = {
  ...componentMessages,
  yes: 'Yes',
  no: 'No',
  noValue: 'No value',
  not: (value) => `not ${value}`,
  atLeast: (min) => `≥ ${min}`,
  above: (min) => `> ${min}`,
  atMost: (max) => `≤ ${max}`,
  below: (max) => `< ${max}`,
  choice: (field, value) => `${field}: ${value}`,
};
