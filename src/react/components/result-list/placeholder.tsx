import { forwardRef } from 'react';
import type { VirtualRow } from '../../virtual/virtual-rows.ts';
import type { PartProps } from '../part/types.ts';
import { usePart } from '../part/use-part.ts';
import { useRow } from './context.ts';

// An interface, so that emitted declarations do not resolve the registered record type.
export interface PlaceholderProps extends PartProps<'div', VirtualRow> {}

export const ResultListPlaceholder = /* @__PURE__ */ forwardRef<HTMLDivElement, PlaceholderProps>(
  function ResultListPlaceholder(props, ref) {
    const state = useRow();
    const { ref: _unmeasured, ...rowProps } = state.props;
    return usePart('result-list-placeholder', 'div', props, ref, {
      state,
      when: state.item === undefined,
      props: { ...rowProps, 'aria-busy': true },
    });
  },
);
