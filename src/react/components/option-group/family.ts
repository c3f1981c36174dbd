import type { AnswerStatus } from '../../answers/use-answers.ts';

/** What every option of a group has. */
export interface OptionState {
  label: string;
  count: number;
  selected: boolean;
  excluded?: boolean;
}

/** What the state of every group of options has. */
export interface GroupState extends AnswerStatus {
  label: string;
  isActive: boolean;
  clear: () => void;
}

/** What a group's root gives to its parts. */
export interface Group<State, Option> {
  state: State;
  /** The attributes that tell an option's input from the others. */
  inputOf: (option: Option) => { type: 'checkbox' | 'radio'; name: string; value: string };
  /** While it keeps its identity, it may be given an option whose count is out of date. */
  toggle: (option: Option) => void;
  formatCount: (count: number) => string;
}

/** A component made of options with counts: the prefix of its parts' names, and its contexts. */
export interface Family<State, Option> {
  name: string;
  useGroup: () => Group<State, Option>;
  useOption: () => Option;
}

export function optionData({ selected, excluded, count }: OptionState) {
  return { selected, excluded, empty: count === 0 };
}

/** What an option's count is divided by for `--lyra-share`. */
export function largestCount(options: readonly OptionState[]): number {
  return options.reduce((largest, { count }) => Math.max(largest, count), 1);
}
