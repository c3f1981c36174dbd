import type { ForwardRefExoticComponent, PropsWithoutRef, RefAttributes } from 'react';
import type { PartProps, Tag } from '../part/types.ts';
import type { Family, GroupState, OptionState } from './family.ts';
import { createClear, createEmpty, createLabel, createShowMore } from './group-parts.tsx';
import { createCount, createInput, createOption, createValue } from './option-parts.tsx';
import type { Expansion } from './use-expansion.ts';

type Part<T extends Tag & keyof HTMLElementTagNameMap, State> = ForwardRefExoticComponent<
  PropsWithoutRef<PartProps<T, State>> & RefAttributes<HTMLElementTagNameMap[T]>
>;

/** The parts of every list of options. */
export interface ListParts<State, Option> {
  /** A button that drops this control's choices. Absent while there are none. */
  Clear: Part<'button', State>;
  /** A value's count, formatted for the locale. Blank until the first answer. */
  Count: Part<'span', Option>;
  /** A value's native checkbox, or its radio in mode `'one'`. */
  Input: Part<'input', Option>;
  /** The control's name: a `<legend>`. */
  Label: Part<'legend', State>;
  /** The `<label>` round a value's input, text and count. */
  Option: Part<'label', Option>;
  /** A value's text. */
  Value: Part<'span', Option>;
}

/** The parts of a list whose options are a facet's values, of which there may be none or many. */
export interface FacetParts<State, Option> extends ListParts<State, Option> {
  /** Shown when the answer is in and has no values. */
  Empty: Part<'div', State>;
  /** A button that lists more values and, at the end, folds the list. Absent when all fit. */
  ShowMore: Part<'button', State>;
}

export function createListParts<State extends GroupState, Option extends OptionState>(
  family: Family<State, Option>,
): ListParts<State, Option> {
  return {
    Clear: createClear(family),
    Count: createCount(family),
    Input: createInput(family),
    Label: createLabel(family),
    Option: createOption(family),
    Value: createValue(family),
  };
}

export function createFacetParts<
  State extends GroupState & Expansion & { values: unknown[] },
  Option extends OptionState,
>(family: Family<State, Option>): FacetParts<State, Option> {
  return {
    ...createListParts(family),
    Empty: createEmpty(family),
    ShowMore: createShowMore(family),
  };
}
