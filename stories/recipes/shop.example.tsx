import {
  ActiveFilters,
  FacetList,
  FacetToggle,
  FacetTree,
  Highlight,
  Pagination,
  RangeSlider,
  ResultCount,
  SearchBox,
  SortSelect,
  useLyraQuery,
} from 'lyra-react';
import type { Product } from '../support/products.ts';
import './recipes.css';

function Cards() {
  const { items, matches } = useLyraQuery<Product>({}, { paginate: true });
  return (
    <ul className="recipe-cards" aria-label="Products">
      {items.map(({ id, name, kind, rating, price }, index) => (
        <li key={id}>
          <Highlight text={name} words={matches?.[index]?.words} />
          <small>
            {kind} · rated {rating}
          </small>
          <strong>${price}</strong>
        </li>
      ))}
    </ul>
  );
}

export function Shop() {
  return (
    <div className="recipe-columns">
      <div className="recipe-stack">
        <FacetTree fields={['department', 'category', 'kind']} label="Category" />
        <RangeSlider field="price" />
        <FacetToggle field="inStock" />
        <FacetList field="brand" limit={5} />
      </div>
      <div className="recipe-stack recipe-main">
        <SearchBox placeholder="Search the shop" />
        <div className="recipe-bar">
          <ResultCount />
          <SortSelect />
        </div>
        <ActiveFilters />
        <Cards />
        <Pagination />
      </div>
    </div>
  );
}
