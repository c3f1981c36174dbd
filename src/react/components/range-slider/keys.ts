import type { KeyboardEvent } from 'react';
import type { SliderScale } from './scale.ts';

export function isRightToLeft(element: Element): boolean {
  return getComputedStyle(element).direction === 'rtl';
}

/** Where a key sends a thumb, or `undefined` for a key that is not a slider's. */
export function valueAfterKey(event: KeyboardEvent, value: number, scale: SliderScale) {
  if (event.altKey || event.ctrlKey || event.metaKey) return undefined;
  if (event.key === 'Home') return scale.min;
  if (event.key === 'End') return scale.max;
  const right = isRightToLeft(event.currentTarget) ? -1 : 1;
  const directions: Record<string, number> = {
    ArrowRight: right,
    ArrowLeft: -right,
    ArrowUp: 1,
    ArrowDown: -1,
    PageUp: 1,
    PageDown: -1,
  };
  const direction = directions[event.key];
  return direction && scale.move(value, direction, event.shiftKey || event.key.startsWith('Page'));
}
