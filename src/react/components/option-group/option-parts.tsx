import { forwardRef, useMemo } from 'react';
import type { PartProps } from '../part/types.ts';
import { plainPart, usePart, type PlainPart } from '../part/use-part.ts';
import { usePressAhead } from '../part/use-press-ahead.ts';
import { optionData, type Family, type Group, type OptionState } from './family.ts';

interface Status {
  isLoading: boolean;
  error: unknown;
}

function inputPart<Option extends OptionState>(
  { inputOf, toggle }: Group<unknown, Option>,
  option: Option,
): PlainPart<'input'> {
  return {
    data: optionData(option),
    props: { ...inputOf(option), checked: option.selected, onChange: () => toggle(option) },
  };
}

function valuePart(option: OptionState): PlainPart<'span'> {
  return { data: optionData(option), props: { children: option.label } };
}

function countPart<Option extends OptionState>(
  { formatCount, state }: Group<Status, Option>,
  option: Option,
): PlainPart<'span'> {
  // A toggle or a bucket is drawn before its answer, and 0 would then be a wrong count.
  const isUnknown = option.count === 0 && (state.isLoading || state.error !== null);
  return {
    data: optionData(option),
    props: { children: isUnknown ? '' : formatCount(option.count) },
  };
}

export function createInput<State, Option extends OptionState>(family: Family<State, Option>) {
  const { name, useGroup, useOption } = family;
  return forwardRef<HTMLInputElement, PartProps<'input', Option>>(function Input(props, ref) {
    const state = useOption();
    return usePart(`${name}-input`, 'input', props, ref, {
      state,
      ...inputPart(useGroup(), state),
    });
  });
}

export function createValue<State, Option extends OptionState>(
  { name, useOption }: Family<State, Option>,
  part = 'value',
) {
  return forwardRef<HTMLSpanElement, PartProps<'span', Option>>(function Value(props, ref) {
    const state = useOption();
    return usePart(`${name}-${part}`, 'span', props, ref, { state, ...valuePart(state) });
  });
}

export function createCount<State extends Status, Option extends OptionState>({
  name,
  useGroup,
  useOption,
}: Family<State, Option>) {
  return forwardRef<HTMLSpanElement, PartProps<'span', Option>>(function Count(props, ref) {
    const state = useOption();
    return usePart(`${name}-count`, 'span', props, ref, { state, ...countPart(useGroup(), state) });
  });
}

export function createOption<State extends Status, Option extends OptionState>({
  name,
  useGroup,
  useOption,
}: Family<State, Option>) {
  return forwardRef<HTMLLabelElement, PartProps<'label', Option>>(function Option(props, ref) {
    const group = useGroup();
    const state = useOption();
    const press = usePressAhead(() => group.toggle(state));
    const input = group.inputOf(state);
    const { label, selected, excluded, count } = state;
    // Most answers change only the count, and React skips the elements that it has seen.
    const [tick, text] = useMemo(
      () => [
        plainPart(`${name}-input`, 'input', inputPart(group, state)),
        plainPart(`${name}-value`, 'span', valuePart(state)),
      ],
      // oxlint-disable-next-line react/exhaustive-deps -- all that the two are made from
      [group.toggle, input.type, input.name, input.value, label, selected, excluded, count === 0],
    );
    const children = (
      <>
        {tick} {text} {plainPart(`${name}-count`, 'span', countPart(group, state))}
      </>
    );
    return usePart(`${name}-option`, 'label', props, ref, {
      state,
      data: optionData(state),
      props: { ...press, children },
    });
  });
}
