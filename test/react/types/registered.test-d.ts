import { expectTypeOf } from 'vitest';
import {
  useFacetSummary,
  useLyra,
  useLyraQuery,
  useRangeSummary,
  type LyraProviderProps,
} from 'lyra-react';

interface City {
  name: string;
  population: number;
  country: { code: string };
}

declare module 'lyra-react' {
  interface Register {
    item: City;
  }
}

export function useRegistered(): void {
  expectTypeOf(useLyraQuery().items).toEqualTypeOf<City[]>();
  expectTypeOf(useLyraQuery({ select: ['name'] }).items).toEqualTypeOf<{ name: string }[]>();
  expectTypeOf(useLyraQuery<{ id: 1 }>().items).toEqualTypeOf<{ id: 1 }[]>();
  useFacetSummary('country.code');
  useRangeSummary('population');
  // @ts-expect-error -- no such field
  useFacetSummary('contry');
  // @ts-expect-error -- no such field
  useRangeSummary('people');
  // @ts-expect-error -- no such field
  useLyraQuery({ select: ['nme'] });
  void useLyra()
    .client?.query()
    .then(({ items }) => expectTypeOf(items).toEqualTypeOf<City[]>());
}

// @ts-expect-error -- no such field
export const fields: LyraProviderProps['fields'] = { nme: { label: 'Name' } };
