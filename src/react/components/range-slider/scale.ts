import { DAY_MS } from '../../../contract/dates.ts';
import { symexp, symlog } from '../../../contract/scale.ts';

export interface ScaleOptions {
  min: number;
  max: number;
  log?: boolean;
  isDate?: boolean;
  step?: number;
}

/** How a slider's values lie along its track. */
export interface SliderScale {
  min: number;
  max: number;
  step: number;
  /** Where a value is drawn, from 0 to 1. */
  toPosition(value: number): number;
  /** The value on the step nearest a position. The ends give the domain's ends, on a step or not. */
  fromPosition(position: number): number;
  /** The nearest step, or an end of the domain. */
  snap(value: number): number;
  /** The value one arrow key (or, with `page`, one Page key) away. */
  move(value: number, direction: number, page?: boolean): number;
}

export function clamp(value: number, min: number, max: number): number {
  return Math.min(Math.max(value, min), max);
}

export function createScale(options: ScaleOptions): SliderScale {
  const { min, max, log, isDate } = options;
  const step = options.step ?? defaultStep(options);
  const warp = log ? symlog : Number;
  const unwarp = log ? symexp : Number;
  const length = warp(max) - warp(min);
  const roundsDigits = log && !isDate && options.step === undefined;

  const toPosition = (value: number) => clamp((warp(value) - warp(min)) / length || 0, 0, 1);

  function snap(value: number): number {
    const inside = value > min && value < max;
    return clamp(inside ? multiple(Math.round(value / step), step) : value, min, max);
  }

  function fromPosition(position: number): number {
    if (position <= 0) return min;
    if (position >= 1) return max;
    const value = unwarp(warp(min) + position * length);
    // 12,000 reads better than 12,347, as long as the rounding is too small to see on the track.
    const short = Number(value.toPrecision(2));
    const isNear = roundsDigits && Math.abs(toPosition(short) - position) < 0.005;
    return snap(isNear ? short : value);
  }

  function move(value: number, direction: number, page?: boolean): number {
    const nearest = Math.round(value / step);
    const isAhead = (multiple(nearest, step) - value) * direction > 0;
    const next = clamp(multiple(isAhead ? nearest : nearest + direction, step), min, max);
    if (!page && !log) return next;
    const far = fromPosition(toPosition(value) + direction * (page ? 0.1 : 0.01));
    return (far - next) * direction > 0 ? far : next;
  }

  return { min, max, step, toPosition, fromPosition, snap, move };
}

/** `count * step` without binary noise: 3 steps of 0.1 are 0.3. */
function multiple(count: number, step: number): number {
  const [digits = '', exponent] = step.toExponential().split('e');
  const decimals = (digits.split('.')[1]?.length ?? 0) - Number(exponent);
  return Number((count * step).toFixed(clamp(decimals, 0, 100))) + 0;
}

function defaultStep({ min, max, log, isDate }: ScaleOptions): number {
  const span = max - min;
  if (isDate) return [DAY_MS, 3_600_000, 60_000, 1000].find((unit) => span >= unit * 10) ?? 1;
  if (!span) return 1;
  // A log track is stretched most where it is nearest to zero.
  const reach = log ? (symlog(max) - symlog(min)) * (1 + Math.abs(clamp(0, min, max))) : span;
  const step = Number(`1e${Math.floor(Math.log10(reach / 100) + 1e-9)}`);
  // The ends hint at the data's precision, unless they are only a few such units apart.
  const decimals = [0, 1, 2].find((digits) =>
    [min, max].every((end) => Number(end.toFixed(digits)) === end),
  );
  const unit = decimals === undefined ? 0 : Number(`1e-${decimals}`);
  return span >= unit * 10 ? Math.max(step, unit) : step;
}
