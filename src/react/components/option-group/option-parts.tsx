import { forwardRef, type ReactNode } from 'react';
import type { PartProps } from '../part/types.ts';
import { usePart } from '../part/use-part.ts';
import { optionData, type Family, type OptionState } from './family.ts';

export function createInput<State, Option extends OptionState>(family: Family<State, Option>) {
  const { name, useGroup, useOption } = family;
  return forwardRef<HTMLInputElement, PartProps<'input', Option>>(function Input(props, ref) {
    const { inputOf, toggle } = useGroup();
    const state = useOption();
    return usePart(`${name}-input`, 'input', props, ref, {
      state,
      data: optionData(state),
      props: { ...inputOf(state), checked: state.selected, onChange: () => toggle(state) },
    });
  });
}

export function createValue<State, Option extends OptionState>(
  { name, useOption }: Family<State, Option>,
  part = 'value',
) {
  return forwardRef<HTMLSpanElement, PartProps<'span', Option>>(function Value(props, ref) {
    const state = useOption();
    return usePart(`${name}-${part}`, 'span', props, ref, {
      state,
      data: optionData(state),
      props: { children: state.label },
    });
  });
}

export function createCount<
  State extends { isLoading: boolean; error: unknown },
  Option extends OptionState,
>({ name, useGroup, useOption }: Family<State, Option>) {
  return forwardRef<HTMLSpanElement, PartProps<'span', Option>>(function Count(props, ref) {
    const { formatCount, state: group } = useGroup();
    const state = useOption();
    // A toggle or a bucket is drawn before its answer, and 0 would then be a wrong count.
    const isUnknown = state.count === 0 && (group.isLoading || group.error !== null);
    return usePart(`${name}-count`, 'span', props, ref, {
      state,
      data: optionData(state),
      props: { children: isUnknown ? '' : formatCount(state.count) },
    });
  });
}

export function createOption<State, Option extends OptionState>(
  { name, useOption }: Family<State, Option>,
  content: () => ReactNode,
) {
  return forwardRef<HTMLLabelElement, PartProps<'label', Option>>(function Option(props, ref) {
    const state = useOption();
    return usePart(`${name}-option`, 'label', props, ref, {
      state,
      data: optionData(state),
      props: { children: content() },
    });
  });
}
