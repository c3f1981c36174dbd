import type { Scalar } from '../../contract/filter.ts';
import type { LyraManifest } from '../../contract/manifest.ts';
import { valueKey } from '../../state/by-value.ts';
import { aliasLabel } from '../../state/choices/aliases.ts';
import { toFieldValue } from '../../state/choices/field-values.ts';
import { choicesOf, OPERATORS, withChoices } from '../../state/choices/lists.ts';
import { withSearch } from '../../state/choices/search.ts';
import { aliasesOf, findField } from '../../state/fields.ts';
import type { LyraState, RangeChoice } from '../../state/types.ts';
import type { LyraStore } from '../provider/store.ts';
import type { Display } from './display.ts';
import type { LyraMessages } from './messages.ts';
import { rangeText } from './range-text.ts';

/** One choice of the user's, ready to show as a chip. */
export interface ActiveChoice {
  /** Unique among the choices, and the same for as long as the choice stays. */
  key: string;
  /** Empty for the search, which has no one field. */
  field: string;
  /** The part of the state that holds it. */
  operator: 'equal' | 'notEqual' | 'containsAll' | 'ranges' | 'search';
  /** The value, the range or the text, as the state has it. */
  value: Scalar | RangeChoice;
  /** The whole choice as text: `Colour: red`. */
  label: string;
  /** The field alone: `Colour`. */
  fieldLabel: string;
  /** The value alone: `red`, `not red` or `5 – 10`. */
  valueLabel: string;
  /** Takes back this choice. */
  remove: () => void;
}

function searchChoice(
  text: string,
  messages: LyraMessages,
  setState: LyraStore['setState'],
): ActiveChoice {
  const valueLabel = text.trim();
  return {
    key: 'search',
    field: '',
    operator: 'search',
    value: text,
    label: messages.choice(messages.search, valueLabel),
    fieldLabel: messages.search,
    valueLabel,
    remove: () => setState((state) => withSearch(state, '')),
  };
}

export function listActiveChoices(
  choices: LyraState,
  manifest: LyraManifest | null,
  display: Display,
  setState: LyraStore['setState'],
): ActiveChoice[] {
  const { messages } = display;
  const active = new Map<string, ActiveChoice>();
  if (choices.search) active.set('search', searchChoice(choices.search, messages, setState));
  for (const operator of OPERATORS) {
    for (const field of Object.keys(choices[operator] ?? {})) {
      const info = findField(manifest, field);
      const alias = operator === 'ranges' ? undefined : aliasesOf(manifest, field)[0];
      const format = (chosen: Scalar) => {
        const value = toFieldValue(chosen, info?.type);
        return display.format(field, value, info, aliasLabel(manifest, alias, value));
      };
      const fieldLabel = display.label(field);
      for (const value of choicesOf(choices, operator, field)) {
        const keyOf = (choice: unknown) => valueKey([operator, field, choice]);
        const key = keyOf(value);
        const text =
          operator === 'ranges'
            ? rangeText(value as RangeChoice, field, info, display)
            : format(value as Scalar);
        const valueLabel = operator === 'notEqual' ? messages.not(text) : text;
        const label = messages.choice(fieldLabel, valueLabel);
        const remove = () =>
          setState((state) => {
            const rest = choicesOf(state, operator, field).filter((other) => keyOf(other) !== key);
            return withChoices(state, operator, field, rest);
          });
        active.set(key, { key, field, operator, value, label, fieldLabel, valueLabel, remove });
      }
    }
  }
  return [...active.values()];
}
