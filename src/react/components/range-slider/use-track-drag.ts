import { useRef, type PointerEvent } from 'react';
import type { Side, Slider } from './context.ts';
import { isRightToLeft } from './keys.ts';

interface Drag {
  pointerId: number;
  origin: number;
  /** How far from its centre the thumb was taken, so that taking it does not move it. */
  grip: number;
  isOnThumb: boolean;
  /** Unknown while the thumbs lie on each other: the direction of the first move decides. */
  side?: Side;
}

/** The track's pointer handlers. The pointer is captured, so a drag may end anywhere. */
export function useTrackDrag({ state, scale, dragBound, endDrag }: Slider) {
  const drag = useRef<Drag | null>(null);

  function end({ pointerId }: PointerEvent) {
    if (drag.current?.pointerId !== pointerId) return;
    drag.current = null;
    endDrag();
  }

  function follow(event: PointerEvent) {
    const current = drag.current;
    if (current?.pointerId !== event.pointerId) return;
    const position = positionOf(event);
    if (position === current.origin && !state.dragging) return;
    current.side ??= position < current.origin ? 'min' : 'max';
    dragBound(current.side, scale.fromPosition(position - current.grip));
    if (!state.dragging) focusThumb(event.currentTarget, current.side);
  }

  function onPointerDown(event: PointerEvent) {
    if (state.disabled || event.button !== 0 || (drag.current && !event.isPrimary)) return;
    // Keeps the browser from moving the focus off the thumb.
    event.preventDefault();
    const { currentTarget: track, pointerId } = event;
    const { min, max } = state.thumbs;
    const origin = positionOf(event);
    const nearest = origin < (min.position + max.position) / 2 ? 'min' : 'max';
    const isOnThumb = !!(event.target as Element).closest('[data-bound]');
    const isStacked = (max.position - min.position) * track.clientWidth < 4;
    drag.current = {
      pointerId,
      origin,
      isOnThumb,
      grip: isOnThumb ? origin - state.thumbs[nearest].position : 0,
      side: isOnThumb && isStacked ? undefined : nearest,
    };
    // A made-up event, as in an app's tests, has no pointer to capture.
    if (event.isTrusted) track.setPointerCapture(pointerId);
    // A finger may be starting to scroll the page, so it sets nothing until it moves or lifts.
    if (!isOnThumb && event.pointerType !== 'touch') dragBound(nearest, scale.fromPosition(origin));
    focusThumb(track, nearest);
  }

  function onPointerUp(event: PointerEvent) {
    const isTap = drag.current?.pointerId === event.pointerId && !state.dragging;
    if (isTap && drag.current?.side && !drag.current.isOnThumb) {
      dragBound(drag.current.side, scale.fromPosition(drag.current.origin));
    }
    end(event);
  }

  return { onPointerDown, onPointerMove: follow, onPointerUp, onPointerCancel: end };
}

function positionOf({ currentTarget: track, clientX }: PointerEvent): number {
  const { left, right, width } = track.getBoundingClientRect();
  return (isRightToLeft(track) ? right - clientX : clientX - left) / width || 0;
}

function focusThumb(track: Element, side: Side) {
  track.querySelector<HTMLElement>(`[data-bound=${side}] input`)?.focus({ preventScroll: true });
}
