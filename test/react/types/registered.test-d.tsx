import { expectTypeOf } from 'vitest';
import {
  FacetList,
  LyraProvider,
  RangeSlider,
  ResultList,
  useVirtualResults,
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

export function Dashboard() {
  expectTypeOf(useVirtualResults().rows[0]!.item).toEqualTypeOf<City | undefined>();
  return (
    <LyraProvider src="/cities.lyra">
      <FacetList field="country.code" className={({ isActive }) => String(isActive)} />
      <RangeSlider field="population" bins={[0, 1000, 1e6]} />
      {/* @ts-expect-error -- no such field */}
      <FacetList field="contry" />
      {/* @ts-expect-error -- no such field */}
      <RangeSlider field="people" />
      {/* @ts-expect-error -- no such prop */}
      <FacetList.Label colour="red" />
      <ResultList>{(city) => city.name.toUpperCase()}</ResultList>
      <ResultList<{ id: number }>>{({ id }) => id.toFixed()}</ResultList>
      <ResultList className={({ rows }) => rows[0]?.item?.name}>
        <ResultList.Items className={({ rows }) => rows[0]?.item?.name}>
          <ResultList.Item>{(city) => city.name.toUpperCase()}</ResultList.Item>
          <ResultList.Placeholder className={({ item }) => item?.name} />
        </ResultList.Items>
        <ResultList.Empty className={({ rows }) => rows[0]?.item?.name} />
      </ResultList>
    </LyraProvider>
  );
}
