import { mkdir, writeFile } from 'node:fs/promises';
import { createBundle } from 'lyra-react/engine';

const products = [
  { name: 'Kettle', colour: 'red', price: 30 },
  { name: 'Mug', colour: 'red', price: 8 },
  { name: 'Teapot', colour: 'blue', price: 22 },
];
const bundle = await createBundle(products, {
  datasetId: 'products',
  equal: ['colour'],
  ranges: ['price'],
  search: ['name'],
});
await mkdir('public');
await writeFile('public/products.lyra', bundle.serialize('binary'));
