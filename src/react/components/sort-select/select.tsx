import { forwardRef } from 'react';
import type { PartProps } from '../part/types.ts';
import { usePart } from '../part/use-part.ts';
import { useSortSelect, type SortSelectState } from './context.ts';

export const SortSelectSelect = /* @__PURE__ */ forwardRef<
  HTMLSelectElement,
  PartProps<'select', SortSelectState>
>(function SortSelectSelect(props, ref) {
  const { state, selectId, labelId } = useSortSelect();
  return usePart('sort-select-select', 'select', props, ref, {
    state,
    props: {
      id: selectId,
      // The second names it where there is no `Label`.
      'aria-labelledby': 'aria-label' in props ? undefined : labelId,
      'aria-label': state.label,
      value: state.value,
      onChange: ({ target }) =>
        state.setSort(state.options.find(({ value }) => value === target.value)?.sort ?? null),
      children: state.options.map(({ value, label }) => (
        <option key={value} value={value}>
          {label}
        </option>
      )),
    },
  });
});
