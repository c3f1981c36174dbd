import type { ManifestField } from '../../contract/manifest.ts';
import { didYouMean, quote } from '../../contract/nearest-name.ts';
import { describeValue } from '../columns/describe-value.ts';
import { NULL_CODE } from '../columns/dictionary.ts';
import { getOwn, type JsonScalar } from '../columns/json.ts';
import { codeOfValue } from '../columns/typed-values.ts';
import { isPlainObject, listOf } from '../query/loose-values.ts';
import { anyOf, hasCodes, type Clause } from './clause.ts';
import { spansOfCodes } from '../rows/code-spans.ts';
import type { Engine } from '../query/engine.ts';
import type { Problems } from '../query/problems.ts';

const MOST_LABELS_COMPARED = 1000;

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
        `${describeValue(value)}.${isPlainObject(value) ? ' Bounds go under "ranges".' : ''}`,
    );
    return [];
  });
}

function isValue(value: unknown): value is Value {
  const type = typeof value;
  return value === null || type === 'string' || type === 'number' || type === 'boolean';
}

/** Matches the rows that have any of the values. An alias's values stand for its target's ids. */
export function hasAnyValue(
  engine: Engine,
  field: ManifestField,
  values: readonly Value[],
  problems: Problems,
): Clause {
  if (field.aliasTarget === undefined) return hasAnyOwnValue(engine, field, values);
  const { aliasToIds } = getOwn(engine.dataset.lookups(), field.name)!;
  const ids = values.flatMap((value) => {
    const found = value === null ? [] : getOwn(aliasToIds, String(value));
    if (found) return found;
    const message =
      `No mapping found for alias ${quote(field.name)} with the value ${describeValue(value)}. ` +
      'It matches and excludes nothing.';
    problems.warn(() => message + didYouMean(String(value), someKeys(aliasToIds)));
    engine.warn(message);
    return [];
  });
  const labelled = hasAnyOwnValue(engine, engine.fields.all.get(field.aliasTarget)!, ids);
  return values.includes(null)
    ? anyOf([labelled, hasAnyOwnValue(engine, field, [null])])
    : labelled;
}

function someKeys(table: object): string[] {
  const keys = Object.keys(table);
  return keys.length <= MOST_LABELS_COMPARED ? keys : [];
}

function hasAnyOwnValue(engine: Engine, field: ManifestField, values: readonly Value[]): Clause {
  const index = engine.valueIndex(field);
  const codes = values.flatMap((value) =>
    value === null ? NULL_CODE : (codeOfValue(index.column.dictionary, field.type, value) ?? []),
  );
  return hasCodes(index, spansOfCodes(codes));
}
