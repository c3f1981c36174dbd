import { Highlight } from 'lyra-react';
import { formatNumber } from '../shell/format-number.ts';
import type { City } from './city.ts';
import './row.css';

export function CityHeadings() {
  return (
    <div className="city">
      <span className="city-name">City</span>
      <span className="city-country">Country</span>
      <span className="city-kind">Kind of place</span>
      <span className="city-population">Population</span>
    </div>
  );
}

export function CityRow({ city }: { city: City }) {
  return (
    <div className="city">
      <strong className="city-name">
        <Highlight text={city.name} />
      </strong>
      <span className="city-country">
        <span className="country-code" aria-hidden>
          {city.countryCode}
        </span>
        {city.country}
      </span>
      <span className="city-kind">{city.kind}</span>
      <span className="city-population">{formatNumber(city.population)}</span>
    </div>
  );
}
