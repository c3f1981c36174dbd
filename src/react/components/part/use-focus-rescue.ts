import { useEffect, useRef, type FocusEvent } from 'react';

/**
 * Handlers for a group of controls. When the focused one goes away (a Clear button after its click,
 * a value that left the list), the nearest input takes the focus, which would else fall to the page.
 */
export function useFocusRescue() {
  const focused = useRef<{ group: Element; target: Element; position: number } | null>(null);

  useEffect(() => {
    if (!focused.current || focused.current.target.isConnected) return;
    const { group, target, position } = focused.current;
    focused.current = null;
    if (group.ownerDocument.activeElement !== group.ownerDocument.body) return;
    const inputs = inputsOf(group);
    // A list that starts or stops being virtualized draws the same value afresh.
    const { name, value } = target as HTMLInputElement;
    const twin = inputs.find((input) => name && input.name === name && input.value === value);
    (twin ?? inputs[position] ?? inputs.at(-1))?.focus({ preventScroll: true });
  });

  return {
    onFocus({ currentTarget: group, target }: FocusEvent) {
      const position = inputsOf(group).filter(
        (input) => input.compareDocumentPosition(target) & Node.DOCUMENT_POSITION_FOLLOWING,
      ).length;
      focused.current = { group, target, position };
    },
    onBlur() {
      focused.current = null;
    },
  };
}

function inputsOf(group: Element): HTMLInputElement[] {
  return [...group.querySelectorAll('input')];
}
