import { FacetList, LyraProvider, RangeSlider, SortSelect } from 'lyra-react';
import { Dashboard } from '../shell/dashboard.tsx';
import { Page } from '../shell/page.tsx';
import { Results } from '../shell/results.tsx';
import { FIELDS } from './fields.ts';
import type { Flight } from './flight.ts';
import { FlightHeadings, FlightRow } from './row.tsx';

const MESSAGES = {
  resultCount: (count: string, total: number) => `${count} ${total === 1 ? 'flight' : 'flights'}`,
};

const SORTS = [
  { label: 'Earliest', sort: [] },
  { label: 'Latest', sort: [{ field: 'date', order: 'desc' as const }] },
  { label: 'Most delayed', sort: [{ field: 'exactDelay', order: 'desc' as const }] },
  { label: 'Longest', sort: [{ field: 'distance', order: 'desc' as const }] },
  { label: 'Shortest', sort: [{ field: 'distance' }] },
];

export function FlightsPage() {
  return (
    <Page
      name="Flights"
      title="A million flights"
      summary="US domestic flights of early 2001. Drag a slider, and every chart and count follows."
      credit={
        <>
          Data from the{' '}
          <a href="https://www.transtats.bts.gov">US Bureau of Transportation Statistics</a>, by way
          of <a href="https://github.com/vega/vega-datasets">vega-datasets</a>
        </>
      }
    >
      <LyraProvider
        src="flights.lyra"
        fields={FIELDS}
        messages={MESSAGES}
        locale="en"
        timeZone="UTC"
        urlSync
      >
        <Dashboard
          filters={
            <>
              <FacetList field="origin" limit={5} />
              <FacetList field="destination" limit={5} />
              <FacetList field="weekday" sortBy="value" includeEmpty />
            </>
          }
          charts={
            <>
              <RangeSlider field="date" bins="week" />
              <RangeSlider field="delay" bins={30} />
              <RangeSlider field="distance" bins={30} />
            </>
          }
        >
          <Results<Flight>
            noun="flights"
            sort={<SortSelect options={SORTS} />}
            headings={<FlightHeadings />}
          >
            {(flight) => <FlightRow flight={flight} />}
          </Results>
        </Dashboard>
      </LyraProvider>
    </Page>
  );
}
