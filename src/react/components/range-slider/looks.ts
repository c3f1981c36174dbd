import { useContext } from 'react';
import { UnstyledContext, type RangeSliderBarState } from './context.ts';

const ACCENT = 'var(--lyra-accent, currentColor)';
const MUTED = 'var(--lyra-muted, #8886)';
const THUMB = 'var(--lyra-thumb-size, 18px)';
const INSET = 'calc(var(--lyra-thumb-size, 18px) / 2)';

// Unlike a checkbox, these parts have no look of the browser's, and without one they cannot be seen.
const looks = {
  histogram: { height: 'var(--lyra-histogram-height, 48px)', marginInline: INSET },
  bar: ({ selected, count }: RangeSliderBarState) => ({
    background: selected ? ACCENT : MUTED,
    opacity: 0.6,
    minHeight: count && 1,
  }),
  track: {
    height: 28,
    marginInline: INSET,
    background: 'linear-gradient(var(--lyra-muted, #8886) 0 0) center / 100% 4px no-repeat',
  },
  range: { top: 'calc(50% - 2px)', borderTop: '4px solid', color: ACCENT },
  thumb: (hasFocusRing: boolean) => ({
    width: THUMB,
    height: THUMB,
    boxSizing: 'border-box' as const,
    border: '2px solid',
    borderRadius: '50%',
    color: ACCENT,
    background: 'Canvas',
    outline: hasFocusRing ? '2px solid' : undefined,
    outlineOffset: 2,
  }),
};

/** The plain look, unless the app styles the part: inline styles would beat its classes. */
export function useLooks({ className }: { className?: unknown }) {
  return useContext(UnstyledContext) || className ? undefined : looks;
}
