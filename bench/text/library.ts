import type { City } from '../data/cities.ts';

export const PAGE_SIZE = 50;

/** The exact number of matches, and the best of them. */
export interface Page {
  total: number;
  rows: readonly unknown[];
}

export type Search = (text: string) => Page;

/** A library's index of the cities' names. */
export interface CityIndex {
  /** Every word must match, and the last may be unfinished. */
  typed: Search;
  /** One word, within so many edits. */
  misspelt(word: string, edits: number): Page;
}

/** What an app would ship. `rows` is there when the index does not hold the records itself. */
export interface Files {
  index: Uint8Array | string;
  rows?: string;
}

export interface Library<Saved extends Files = Files> {
  name: string;
  build(cities: City[], purpose?: 'typos'): CityIndex | Promise<CityIndex>;
  save(cities: City[]): Saved | Promise<Saved>;
  load(files: Saved): CityIndex;
}

export interface JsonFiles {
  index: string;
  rows: string;
}
