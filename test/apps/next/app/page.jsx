import { readFile } from 'node:fs/promises';
import { LyraBundle } from 'lyra-react/engine';
import { prefetch, stateFromSearchParams } from 'lyra-react/state';
import { Dashboard } from './dashboard.jsx';

const bundle = LyraBundle.load(await readFile('public/products.lyra'));

export default async function Page({ searchParams }) {
  const state = stateFromSearchParams(await searchParams);
  const initialData = prefetch(bundle, { state, facets: ['colour'], ranges: ['price'] });
  return <Dashboard initialData={initialData} />;
}
