import { useRef, type FocusEvent } from 'react';
import { useCommitEffect } from '../provider/use-commit-effect.ts';

interface FocusHandlers {
  onFocus: (event: FocusEvent<HTMLElement>) => void;
  onBlur: () => void;
}

/**
 * Handlers for a focusable group. When the focused element in it goes away, the focus moves to the
 * match of `selector` that has taken its place, or to the last one, or else to the group itself.
 */
export function useFocusFallback(selector?: string): FocusHandlers {
  const focused = useRef<{ group: HTMLElement; target: Element; position: number } | null>(null);
  const heirsIn = (group: Element) =>
    selector ? [...group.querySelectorAll<HTMLElement>(selector)] : [];

  useCommitEffect(() => {
    if (!focused.current) return;
    const { group, target, position } = focused.current;
    const heirs = heirsIn(group);
    if (target.isConnected) {
      focused.current.position = heirs.findIndex((heir) => heir === target);
      return;
    }
    focused.current = null;
    if (group.ownerDocument.activeElement !== group.ownerDocument.body) return;
    (heirs[position] ?? heirs.at(-1) ?? group).focus({ preventScroll: true });
  });

  return {
    onFocus({ currentTarget: group, target }) {
      focused.current = { group, target, position: heirsIn(group).indexOf(target) };
    },
    onBlur() {
      focused.current = null;
    },
  };
}
