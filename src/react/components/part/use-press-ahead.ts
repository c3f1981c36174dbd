import type { KeyboardEvent, PointerEvent } from 'react';
import { useStore } from '../../provider/context.ts';

/**
 * Handlers that fetch a click's answers while the button or Space is still down, so that they show
 * in the click's own frame. `action` must do nothing but set the state.
 */
export function usePressAhead(action: () => void) {
  const store = useStore();
  return {
    onPointerDown: ({ button }: PointerEvent) => {
      if (button === 0) store.rehearse(action);
    },
    onKeyDown: ({ key }: KeyboardEvent) => {
      if (key === ' ') store.rehearse(action);
    },
  };
}
