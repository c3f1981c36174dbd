import type { ManifestField } from '../../contract/manifest.ts';
import { toRangeValue } from '../../state/choices/field-values.ts';
import type { RangeChoice } from '../../state/types.ts';
import type { Display } from './display.ts';

/** A range as a chip or a bucket reads. */
export function rangeText(
  range: RangeChoice,
  field: string,
  info: ManifestField | undefined,
  display: Display,
): string {
  const { messages } = display;
  const { min, max } = toRangeValue(range, info?.type);
  // Until the manifest is in, a date's milliseconds would read as a number.
  const text = (end: 'min' | 'max', value: number | null) =>
    !info && typeof range[end] === 'string' ? range[end] : display.format(field, value, info);
  const [from, to] = [text('min', min), text('max', max)];
  if (min === null && max === null) return messages.anyValue;
  if (max === null) return messages[range.minExclusive ? 'above' : 'atLeast'](from);
  if (min === null) return messages[range.maxExclusive ? 'below' : 'atMost'](to);
  return from === to ? from : messages.range(from, to);
}
