import { createClear, createLabel } from '../option-group/group-parts.tsx';
import { useSlider } from './context.ts';

const family = { name: 'range-slider', useGroup: useSlider };

export const RangeSliderClear = /* @__PURE__ */ createClear(family);
export const RangeSliderLabel = /* @__PURE__ */ createLabel(family);
