import { forwardRef } from 'react';
import type { PartProps } from '../part/types.ts';
import { useParent } from '../part/use-parent.ts';
import { usePart } from '../part/use-part.ts';
import { MarkContext, type HighlightMarkState } from './context.ts';

export const HighlightMark = /* @__PURE__ */ forwardRef<
  HTMLElement,
  PartProps<'mark', HighlightMarkState>
>(function HighlightMark(props, ref) {
  const state = useParent(MarkContext, 'Highlight');
  return usePart('highlight-mark', 'mark', props, ref, { state, props: { children: state.text } });
});
