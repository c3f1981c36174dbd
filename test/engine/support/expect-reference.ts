import { expect } from 'vitest';

/** Makes one call of the bundle and of the reference, and expects the same answer. */
export function expectReferenceAnswer(bundle, reference, [method, ...args]) {
  const answer = bundle[method](...args);
  const { applied: _applied, snapshot: _snapshot, warnings = [], ...compared } = answer;
  expect(warnings.filter((warning) => !warning.startsWith('No mapping'))).toEqual([]);
  expect(compared).toEqual(reference[method](...args, answer.bins));
}
