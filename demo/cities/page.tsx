import { FacetList, LyraProvider, RangeSlider, SearchBox, SortSelect } from 'lyra-react';
import { Dashboard } from '../shell/dashboard.tsx';
import { Page } from '../shell/page.tsx';
import { Results } from '../shell/results.tsx';
import type { City } from './city.ts';
import { CityHeadings, CityRow } from './row.tsx';

const FIELDS = {
  country: { label: 'Country' },
  kind: { label: 'Kind of place' },
  population: { label: 'Population' },
};

const MESSAGES = {
  resultCount: (count: string, total: number) => `${count} ${total === 1 ? 'city' : 'cities'}`,
};

const SORTS = [
  { label: 'Best match', sort: [] },
  { label: 'Name', sort: [{ field: 'name' }] },
  { label: 'Largest', sort: [{ field: 'population', order: 'desc' as const }] },
  { label: 'Smallest', sort: [{ field: 'population' }] },
];

export function CitiesPage() {
  return (
    <Page
      name="Cities"
      title="World cities"
      summary="Searched, filtered and counted in your browser, with no server."
      credit={
        <>
          Data from <a href="https://www.geonames.org">GeoNames</a>, licensed under{' '}
          <a href="https://creativecommons.org/licenses/by/4.0/">CC BY 4.0</a>
        </>
      }
    >
      <LyraProvider src="cities.lyra" fields={FIELDS} messages={MESSAGES} locale="en" urlSync>
        <Dashboard
          filters={
            <>
              <RangeSlider field="population" scale="log" bins={36} />
              <FacetList field="country" limit={7} />
              <FacetList field="kind" limit={5} />
            </>
          }
        >
          <Results<City>
            noun="cities"
            search={
              <SearchBox className="search" placeholder="Search cities by name">
                <SearchBox.Input />
                <SearchBox.Clear />
                <SearchBox.Warning />
              </SearchBox>
            }
            sort={<SortSelect options={SORTS} />}
            headings={<CityHeadings />}
          >
            {(city) => <CityRow city={city} />}
          </Results>
        </Dashboard>
      </LyraProvider>
    </Page>
  );
}
