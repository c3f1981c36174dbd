import { expectTypeOf } from 'vitest';
import { useFacetSummary, useLyraQuery, type LyraProviderProps } from 'lyra-react';

interface City {
  name: string;
  population: number;
}

export function useUnregistered(): void {
  expectTypeOf(useLyraQuery().items).toEqualTypeOf<Record<string, unknown>[]>();
  expectTypeOf(useLyraQuery({ select: ['a'] }).items).toEqualTypeOf<{ a: unknown }[]>();
  expectTypeOf(useLyraQuery<City>().items).toEqualTypeOf<City[]>();
  expectTypeOf(useLyraQuery<City, 'name'>({ select: ['name'] }).items).toEqualTypeOf<
    { name: string }[]
  >();
  useLyraQuery<City>({ select: ['name'] });
  useFacetSummary('anything');
  // @ts-expect-error -- no such field
  useFacetSummary<City>('anything');
}

export const fields: LyraProviderProps['fields'] = {
  price: { format: (price: number) => price.toFixed(2) },
};
