import { useMemo } from 'react';
import type { Scalar } from '../../contract/filter.ts';
import type { FieldType } from '../../contract/manifest.ts';
import { findField } from '../../state/fields.ts';
import { useTracked } from '../answers/use-tracked.ts';
import { useDisplay } from '../provider/context.ts';

/** How one field reads. */
export interface FieldText {
  label: string;
  /** `undefined` until the bundle has loaded, and for a field that it lacks. */
  type: FieldType | undefined;
  format: (value: Scalar) => string;
  formatCount: (count: number) => string;
  locale: string | undefined;
  timeZone: string;
}

/** A field's label and formats, from the provider's props and the manifest. */
export function useField(field: string): FieldText {
  const display = useDisplay();
  const { info } = useTracked(({ manifest }) => ({ info: findField(manifest, field) }));
  return useMemo(
    () => ({
      label: display.label(field),
      type: info?.type,
      format: (value) => display.format(field, value, info),
      formatCount: display.formatCount,
      locale: display.locale,
      timeZone: display.timeZone,
    }),
    [display, field, info],
  );
}
