import { RangeSliderBar } from './bar.tsx';
import { RangeSliderHistogram } from './histogram.tsx';
import { RangeSliderInput } from './input.tsx';
import { RangeSliderClear, RangeSliderLabel } from './parts.ts';
import { RangeSliderRange } from './range.tsx';
import { RangeSliderRoot } from './root.tsx';
import { RangeSliderThumb } from './thumb.tsx';
import { RangeSliderTrack } from './track.tsx';
import { RangeSliderValue } from './value.tsx';

/** Two thumbs over a histogram, which filter a number or date field. */
export const RangeSlider = /* @__PURE__ */ Object.assign(RangeSliderRoot, {
  /** One bar of the histogram. `--lyra-share` is its count over the largest. */
  Bar: RangeSliderBar,
  /** A button that drops both bounds. Absent while there are none. */
  Clear: RangeSliderClear,
  /** The bars of the matches under the other filters. Its children are repeated for each bar. */
  Histogram: RangeSliderHistogram,
  /** A number or date input for one bound. It applies on Enter or on leaving; empty is no bound. */
  Input: RangeSliderInput,
  /** The slider's name: a `<legend>`. */
  Label: RangeSliderLabel,
  /** The stretch of the track between the thumbs. */
  Range: RangeSliderRange,
  /** One end of the range. It holds an unseen native range input, which takes the focus and `aria-label`. */
  Thumb: RangeSliderThumb,
  /** What the thumbs slide along. A press anywhere on it takes the nearest thumb. */
  Track: RangeSliderTrack,
  /** The chosen range as text. */
  Value: RangeSliderValue,
});
