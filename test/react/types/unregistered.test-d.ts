import type { LyraClient } from 'lyra-react/client';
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

declare const client: LyraClient;
void client.search(
  { text: 'a', fuzzy: 1 },
  { prefix: 'last', where: { ranges: { day: { min: new Date() } } } },
);
// @ts-expect-error A function cannot reach the worker.
void client.search('a', { filter: () => true });
// @ts-expect-error Nor can one deep in a query.
void client.query({ and: [{ search: { queries: [{ text: 'a', prefix: () => true }] } }] });

export function usePlainSearch() {
  // @ts-expect-error Nor can one in a hook's query.
  useLyraQuery({ search: { text: 'a', fuzzy: () => 1 } });
}
