import { useRef, type FocusEvent } from 'react';
import { useCommitEffect } from '../provider/use-commit-effect.ts';

interface FocusHandlers {
  onFocus: (event: FocusEvent<HTMLElement>) => void;
  onBlur: () => void;
}

function placeAmong(heirs: Element[], target: Element): number {
  const precedes = (heir: Element) =>
    heir.compareDocumentPosition(target) & Node.DOCUMENT_POSITION_FOLLOWING;
  return heirs.filter(precedes).length;
}

/**
 * Handlers for a group. When the focused element in it goes away (a Clear button after its click, a
 * value that left the list), the focus would fall to the page. It moves instead to the match of
 * `selector` that has taken its place, or to the last one, or else to the group itself.
 */
export function useFocusRescue(selector?: string): FocusHandlers {
  const focused = useRef<{ group: HTMLElement; target: Element; place: number } | null>(null);
  const heirsIn = (group: Element) =>
    selector ? [...group.querySelectorAll<HTMLInputElement>(selector)] : [];

  useCommitEffect(() => {
    if (!focused.current) return;
    const { group, target, place } = focused.current;
    const heirs = heirsIn(group);
    if (target.isConnected) {
      focused.current.place = placeAmong(heirs, target);
      return;
    }
    focused.current = null;
    if (group.ownerDocument.activeElement !== group.ownerDocument.body) return;
    // A list that starts or stops being virtualized draws the same value afresh.
    const { name, value } = target as HTMLInputElement;
    const twin = heirs.find((heir) => name && heir.name === name && heir.value === value);
    (twin ?? heirs[place] ?? heirs.at(-1) ?? group).focus({ preventScroll: true });
  });

  return {
    onFocus({ currentTarget: group, target }) {
      focused.current = { group, target, place: placeAmong(heirsIn(group), target) };
    },
    onBlur() {
      focused.current = null;
    },
  };
}
