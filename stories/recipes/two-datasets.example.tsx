import { FacetList, LyraProvider, ResultList } from 'lyra-react';
import { productConfig, products, type Product } from '../support/products.ts';
import './recipes.css';

const stores = [
  { id: 1, city: 'Lyon', country: 'France' },
  { id: 2, city: 'Nantes', country: 'France' },
  { id: 3, city: 'Porto', country: 'Portugal' },
  { id: 4, city: 'Gdańsk', country: 'Poland' },
  { id: 5, city: 'Kraków', country: 'Poland' },
];
type Store = (typeof stores)[number];

// With `urlSync`, give each provider its own `prefix`.
export function TwoDatasets() {
  return (
    <div className="recipe-columns">
      <LyraProvider items={products} config={productConfig}>
        <section className="recipe-stack">
          <h2>Products</h2>
          <FacetList field="department" label="Department" />
          <ResultList<Product> aria-label="Products" style={{ height: 220 }}>
            {(product) => product.name}
          </ResultList>
        </section>
      </LyraProvider>
      <LyraProvider items={stores} config={{ datasetId: 'stores', equal: ['country'] }}>
        <section className="recipe-stack">
          <h2>Stores</h2>
          <FacetList field="country" label="Country" />
          <ResultList<Store> aria-label="Stores" style={{ height: 220 }}>
            {(store) => store.city}
          </ResultList>
        </section>
      </LyraProvider>
    </div>
  );
}
