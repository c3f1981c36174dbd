// Every story runs inside `withProducts` and `withTheme`, which read its `parameters`.
export { expectTotal, LOADING } from './play.ts';
export { products, type Product } from './products.ts';
export { empty, failed, loading } from './states.ts';
