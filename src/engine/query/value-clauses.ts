import type { ManifestField } from '../../contract/manifest.ts';
import { NULL_CODE } from '../columns/dictionary.ts';
import type { JsonScalar } from '../columns/json.ts';
import { codeOfValue } from '../columns/typed-values.ts';
import { hasCodes, type Clause } from './clause.ts';
import { spansOfCodes } from './code-spans.ts';
import type { Engine } from './engine.ts';
import { describeValue, listOf, type Problems } from './problems.ts';

type Value = JsonScalar | null;

/** The values of an `equal`, `notEqual` or `containsAll` entry. */
export function readValues(
  given: unknown,
  field: ManifestField,
  where: string,
  problems: Problems,
): Value[] {
  return listOf(given).flatMap((value): Value[] => {
    if (isValue(value)) return [value];
    if (typeof value === 'bigint') return [String(value)];
    if (value instanceof Date) return [field.type === 'number' ? +value : (value.toJSON() ?? NaN)];
    problems.refuse(
      `${where} needs a string, number, boolean, null or an array of those, not ` +
        `${describeValue(value)}.`,
    );
    return [];
  });
}

function isValue(value: unknown): value is Value {
  const type = typeof value;
  return value === null || type === 'string' || type === 'number' || type === 'boolean';
}

/** Matches the rows that have any of the values. */
export function hasAnyValue(
  engine: Engine,
  field: ManifestField,
  values: readonly Value[],
): Clause {
  const index = engine.valueIndex(field);
  const codes = values.flatMap((value) =>
    value === null ? NULL_CODE : (codeOfValue(index.column.dictionary, field.type, value) ?? []),
  );
  return hasCodes(index, spansOfCodes(codes));
}
