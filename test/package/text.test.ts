import { expect, test } from 'vitest';
import { buildEntry } from './build-entry.ts';

const SIGNS = { stemmer: 'ational', stopList: 'yourselves', splitter: 'sc=Han', map: 'atPrefix' };

test.each([
  ['english', ['stemmer', 'stopList', 'splitter']],
  ['standard', ['splitter']],
  ['createAnalyzer', ['splitter']],
  ['highlight', ['splitter']],
  ['SearchableMap', ['map']],
  ['boundedLevenshtein', []],
])('%s brings only %j', async (name, parts) => {
  const [{ code }] = await buildEntry(`export { ${name} } from 'lyra-react/text';`);
  expect(Object.keys(SIGNS).filter((part) => code.includes(SIGNS[part]))).toEqual(parts);
});
