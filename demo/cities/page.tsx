import { LyraProvider } from 'lyra-react';
import { Dashboard } from '../shell/dashboard.tsx';
import { Facet } from '../shell/facet.tsx';
import { Page } from '../shell/page.tsx';
import { Range } from '../shell/range.tsx';
import { Results } from '../shell/results.tsx';
import { Search } from '../shell/search.tsx';
import type { City } from './city.ts';
import { CityHeadings, CityRow } from './row.tsx';

const FIELDS = {
  country: { label: 'Country' },
  kind: { label: 'Kind of place' },
  population: { label: 'Population' },
};

export function CitiesPage() {
  return (
    <Page
      title="World cities"
      summary="Searched, filtered and counted in your browser, with no server."
      credit={
        <>
          Data from <a href="https://www.geonames.org">GeoNames</a>, licensed under{' '}
          <a href="https://creativecommons.org/licenses/by/4.0/">CC BY 4.0</a>
        </>
      }
    >
      <LyraProvider src="cities.lyra" fields={FIELDS} locale="en">
        <Dashboard
          filters={
            <>
              <Range field="population" scale="log" />
              <Facet field="country" limit={7} />
              <Facet field="kind" limit={5} />
            </>
          }
        >
          <Results<City>
            noun={{ one: 'city', other: 'cities' }}
            search={<Search placeholder="Search cities by name" />}
            headings={<CityHeadings />}
          >
            {(city) => <CityRow city={city} />}
          </Results>
        </Dashboard>
      </LyraProvider>
    </Page>
  );
}
