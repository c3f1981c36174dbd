export interface City {
  /** The row number. Rows run from the largest city to the smallest. */
  id: number;
  name: string;
  country: string;
  countryCode: string;
  kind: string;
  population: number;
}
