import 'lyra-react/theme.css';
import { FacetList, LyraProvider, RangeSlider, ResultCount, ResultList } from 'lyra-react';
import { createRoot } from 'react-dom/client';
import type { Flight } from '../../data/flights.ts';
import { startProbe } from './probe.ts';

function renderFlight({ origin, destination, date, distance, delay }: Flight) {
  return (
    <>
      <strong>{`${origin} to ${destination}`}</strong>
      {`, ${new Date(date).toDateString()}, ${distance} miles, ${delay} minutes late`}
    </>
  );
}

window.probe = startProbe();

createRoot(document.getElementById('root')!).render(
  <LyraProvider src="flights.lyra" locale="en">
    <main>
      <div>
        <FacetList field="origin" />
        <FacetList field="weekday" />
      </div>
      <div>
        <FacetList field="destination" />
        <FacetList field="month" />
      </div>
      <div>
        <RangeSlider field="delay" bins={30} />
        <RangeSlider field="distance" bins={30} step={10} />
        <ResultCount />
        <ResultList<Flight>>{renderFlight}</ResultList>
      </div>
    </main>
  </LyraProvider>,
);
