import { useMemo } from 'react';
import { valueKey } from '../../state/by-value.ts';

/** The value, with the identity that it had when its key last changed. */
export function useByValue<T>(value: T, key: string = valueKey(value)): T {
  // oxlint-disable-next-line react/exhaustive-deps -- the key stands for the value
  return useMemo(() => value, [key]);
}
