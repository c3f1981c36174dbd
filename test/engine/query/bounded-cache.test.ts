import { expect, test } from 'vitest';
import { BoundedCache } from '../../../src/engine/query/bounded-cache.ts';

test('drops what was used longest ago once it is over its bytes', () => {
  const cache = new BoundedCache(10);
  cache.set('a', 1, 4);
  cache.set('b', 2, 4);
  cache.get('a');
  cache.set('c', 3, 4);
  expect(['a', 'b', 'c'].map((key) => cache.get(key))).toEqual([1, undefined, 3]);
});
