import { useCallback } from 'react';
import type { Scalar } from '../../contract/filter.ts';
import { toFieldType } from '../../contract/typed-value.ts';
import { findField } from '../../state/fields.ts';
import { useTracked } from '../answers/use-tracked.ts';
import { useDisplay } from '../provider/context.ts';
import type { FieldName, RegisteredItem } from '../provider/register.ts';

/** Gives a function that writes a field's value as the controls do, for your rows and figures. */
export function useFormat<Item = RegisteredItem>(): (
  field: FieldName<NoInfer<Item>>,
  value: Scalar | undefined,
) => string {
  const display = useDisplay();
  const { manifest } = useTracked((snapshot) => ({ manifest: snapshot.manifest }));
  return useCallback(
    (field, value = null) => {
      const info = findField(manifest, field);
      // A record has its date as it was written, where a control has the instant.
      const typed = value !== null && info ? toFieldType(value, info.type) : value;
      return display.format(field, typed, info);
    },
    [display, manifest],
  );
}
