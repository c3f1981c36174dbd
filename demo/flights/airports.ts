import { readFileSync } from 'node:fs';

const AIRPORTS = new URL('../../node_modules/vega-datasets/data/airports.csv', import.meta.url);

/** The first three columns: code, name and city. The last two may be quoted. */
const ROW = /^(\w+),(?:".*?"|[^,]*),(?:"(.*?)"|([^,]*)),/gm;

/** From an airport's code to its city and code, as in "Chicago (ORD)". */
export function readAirportNames(): Map<string, string> {
  const names = new Map<string, string>();
  for (const [, code, quoted, city = quoted] of readFileSync(AIRPORTS, 'utf8').matchAll(ROW)) {
    if (code && city && city !== 'NA') names.set(code, `${city} (${code})`);
  }
  return names;
}
