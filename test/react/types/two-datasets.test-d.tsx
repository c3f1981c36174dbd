import { FacetList, Highlight, ResultList, SortSelect } from 'lyra-react';

interface City {
  id: number;
  population: number;
}

interface Film {
  id: number;
  title: string;
}

declare module 'lyra-react' {
  interface Register {
    item: City | Film;
  }
}

export const Both = () => (
  <>
    <SortSelect options={[{ sort: { field: 'population' } }, { sort: { field: 'title' } }]} />
    <ResultList<Film>>{(film) => <Highlight field="title" key={film.title} />}</ResultList>
    {/* @ts-expect-error a field of neither */}
    <FacetList field="country" />
  </>
);
