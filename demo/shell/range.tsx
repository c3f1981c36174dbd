import { RangeSlider } from 'lyra-react';

export function Range({ field, scale }: { field: string; scale?: 'linear' | 'log' }) {
  return (
    <RangeSlider field={field} scale={scale} bins={36} unstyled className="control">
      <RangeSlider.Label />
      <RangeSlider.Clear className="link control-clear" />
      <RangeSlider.Histogram className="histogram">
        <RangeSlider.Bar className="histogram-bar" />
      </RangeSlider.Histogram>
      <RangeSlider.Track className="track">
        <RangeSlider.Range className="track-range" />
        <RangeSlider.Thumb bound="min" className="thumb" />
        <RangeSlider.Thumb bound="max" className="thumb" />
      </RangeSlider.Track>
      <RangeSlider.Value className="control-note" />
    </RangeSlider>
  );
}
