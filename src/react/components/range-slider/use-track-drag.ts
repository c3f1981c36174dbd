import { useRef, type PointerEvent } from 'react';
import { useCommitEffect } from '../../provider/use-commit-effect.ts';
import type { Side, Slider } from './context.ts';
import { isRightToLeft } from './keys.ts';

/** Longer than a frame, so that a drag never takes more steps than there are frames. */
const REST_TIME = 25;

type Move = Pick<PointerEvent, 'pointerId' | 'clientX' | 'timeStamp'>;

interface Drag {
  track: Element;
  pointerId: number;
  origin: number;
  /** How far from its centre the thumb was taken, so that taking it does not move it. */
  grip: number;
  isOnThumb: boolean;
  /** Unknown while the thumbs lie on each other: the direction of the first move decides. */
  side?: Side;
  /** Where the pointer was last followed to. */
  clientX?: number;
  /** The step that the thumb last went to, and when. */
  step?: { value: number; time: number };
}

/** The track's pointer handlers. The pointer is captured, so a drag may end anywhere. */
export function useTrackDrag({ state, scale, dragBound, endDrag }: Slider) {
  const drag = useRef<Drag | null>(null);

  function end({ pointerId }: PointerEvent) {
    if (drag.current?.pointerId !== pointerId) return;
    drag.current = null;
    endDrag();
  }

  function follow(event: Move) {
    const current = drag.current;
    if (current?.pointerId !== event.pointerId) return;
    // A move that was followed early comes again with the frame.
    if (event.clientX === current.clientX && state.dragging) return;
    current.clientX = event.clientX;
    const position = positionOf(current.track, event);
    if (position === current.origin && !state.dragging) return;
    current.side ??= position < current.origin ? 'min' : 'max';
    const value = scale.fromPosition(position - current.grip);
    if (value !== current.step?.value) current.step = { value, time: event.timeStamp };
    dragBound(current.side, value);
    if (!state.dragging) focusThumb(current.track, current.side);
  }

  // A browser holds `pointermove` until its next frame. A step after a rest need not wait for that.
  useCommitEffect(() => {
    const current = drag.current;
    if (!current || !state.dragging) return undefined;
    const followEarly = (event: Event) => {
      if (event.timeStamp - (current.step?.time ?? 0) > REST_TIME) follow(event as Event & Move);
    };
    current.track.addEventListener('pointerrawupdate', followEarly);
    return () => current.track.removeEventListener('pointerrawupdate', followEarly);
  });

  function onPointerDown(event: PointerEvent) {
    if (state.isDisabled || event.button !== 0 || (drag.current && !event.isPrimary)) return;
    // Keeps the browser from moving the focus off the thumb.
    event.preventDefault();
    const { currentTarget: track, pointerId } = event;
    const { min, max } = state.thumbs;
    const origin = positionOf(track, event);
    const nearest = origin < (min.position + max.position) / 2 ? 'min' : 'max';
    const isOnThumb = !!(event.target as Element).closest('[data-bound]');
    const isStacked = (max.position - min.position) * track.clientWidth < 4;
    drag.current = {
      track,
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

function positionOf(track: Element, { clientX }: Move): number {
  const { left, right, width } = track.getBoundingClientRect();
  return (isRightToLeft(track) ? right - clientX : clientX - left) / width || 0;
}

function focusThumb(track: Element, side: Side) {
  track.querySelector<HTMLElement>(`[data-bound=${side}] input`)?.focus({ preventScroll: true });
}
