import { useMemo, useRef, useState } from 'react';
import { DAY_MS } from '../../../contract/dates.ts';
import { LyraError } from '../../../contract/error.ts';
import { share } from '../../../state/by-value.ts';
import { usableChoicesOf } from '../../../state/choices/usable.ts';
import { extendTracked } from '../../answers/extend-tracked.ts';
import { useField } from '../../display/use-field.ts';
import { useRangeAnswers, type UseRangeSummaryOptions } from '../../hooks/use-range-summary.ts';
import { useDisplay, useStore } from '../../provider/context.ts';
import type { FieldName } from '../../provider/register.ts';
import { toBound, withBound } from './bounds.ts';
import { createCalendar, createDateScale, startOfDay } from './calendar.ts';
import type { RangeSliderThumbState, Side, Slider } from './context.ts';
import { clamp, createScale } from './scale.ts';

export interface SliderOptions extends Pick<UseRangeSummaryOptions, 'bins' | 'measure' | 'domain'> {
  /** The number or date field to filter. */
  field: FieldName;
  /** The slider's name. @default the field's label in the provider's `fields`, or its name */
  label?: string;
  /** How values lie along the track. `log` also takes zero and negative values. @default 'linear' */
  scale?: 'linear' | 'log';
  /** How counts become heights. `log` keeps small bars in sight beside a huge one. @default 'linear' */
  barScale?: 'linear' | 'log';
  /** Thumbs stop at multiples of this, in milliseconds for dates. @default chosen from the domain */
  step?: number;
  /** Whether a drag filters on every `change`, or only on `release`. @default 'change' */
  commit?: 'change' | 'release';
  /** Switches the slider off. @default false */
  disabled?: boolean;
  /** Leaves out the plain look of every part. @default false */
  unstyled?: boolean;
}

type Draft = { side: Side; value: number } | null;

/** A slider's state and actions, with no markup. */
export function useSliderModel(options: Omit<SliderOptions, 'unstyled'>): Slider {
  const { field, bins, measure, step, commit } = options;
  if (step !== undefined && !(step > 0 && step < Infinity)) {
    const message = `<RangeSlider field="${field}"> cannot move in steps of ${step}. Pass a step above 0, or none.`;
    throw new LyraError('INVALID_ARGUMENT', message);
  }
  const store = useStore();
  const display = useDisplay();
  const text = useField(field);
  const { result: summary, isStaleIn } = useRangeAnswers(field, {
    bins,
    measure,
    scale: options.scale,
    domain: options.domain,
  });
  const [draft, setDraft] = useState<Draft>(null);
  // A tap moves and releases in one event, before any render.
  const latestDraft = useRef<Draft>(null);

  const { domain, value: range } = summary;
  const isDate = text.type === 'date';
  // Dates with no time are stored as midnights in UTC, and name the same day in every zone.
  const hasNoTimes =
    isDate && (!domain || (domain.min % DAY_MS === 0 && domain.max % DAY_MS === 0));
  const timeZone = hasNoTimes ? 'UTC' : text.timeZone;
  const calendar = useMemo(
    () => (isDate ? createCalendar(timeZone, text.locale) : null),
    [isDate, timeZone, text.locale],
  );
  const track = {
    min: 0,
    max: 0,
    ...domain,
    log: options.scale === 'log',
    isDate,
    step: step ?? (hasNoTimes ? DAY_MS : undefined),
  };
  const scale = calendar ? createDateScale(track, calendar) : createScale(track);
  const days = scale.step % DAY_MS === 0 ? calendar : null;

  function format(value: number): string {
    if (!days || value !== startOfDay(days, value)) return text.format(value);
    return display.format(field, value, undefined, days.formatDay(value));
  }

  function thumb(side: Side): RangeSliderThumbState {
    const bound = draft?.side === side ? draft.value : range[side];
    const exact = bound ?? scale[side];
    // A maximum that covers a whole day stands on that day's step.
    const endsDay = days && bound !== null && exact + 1 === startOfDay(days, exact, 1);
    const value = endsDay ? startOfDay(days, exact) : exact;
    return {
      value,
      text: bound !== null || domain ? format(value) : '',
      position: scale.min < scale.max ? scale.toPosition(value) : Number(side === 'max'),
      isSet: bound !== null,
    };
  }
  const thumbs = { min: thumb('min'), max: thumb('max') };

  function write(side: Side, bound: number | string | null) {
    const { state, manifest } = store.snapshot;
    const chosen = usableChoicesOf(state, manifest, 'ranges', field);
    summary.setValue(withBound(chosen.length === 1 ? chosen[0]! : range, side, bound));
  }

  function limited(side: Side, value: number): number {
    const neighbour = thumbs[side === 'min' ? 'max' : 'min'].value;
    return clamp(Math[side](value, neighbour), scale.min, scale.max);
  }

  function setBound(side: Side, wanted: number) {
    const value = limited(side, wanted);
    write(side, value === scale[side] ? null : toBound(side, value, days));
  }

  return {
    state: extendTracked(summary, {
      label: options.label ?? text.label,
      thumbs,
      dragging: draft?.side ?? null,
      isActive: range.min !== null || range.max !== null,
      isDisabled: !!options.disabled || scale.min === scale.max,
    }),
    isStaleIn,
    scale,
    barScale: options.barScale,
    calendar,
    setBound,
    typeBound: (side, value) => write(side, toBound(side, value, calendar)),
    dragBound(side, value) {
      // Asked before anything renders, so that the worker counts while the thumb is drawn.
      if (commit !== 'release') store.rehearse(() => setBound(side, value));
      // Most moves of a slow drag stay on one step, and those need no render.
      latestDraft.current = share(latestDraft.current, { side, value: limited(side, value) });
      setDraft(latestDraft.current);
      if (commit !== 'release') setBound(side, value);
    },
    endDrag() {
      const last = latestDraft.current;
      if (last && commit === 'release') setBound(last.side, last.value);
      latestDraft.current = null;
      setDraft(null);
    },
  };
}
