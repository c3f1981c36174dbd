import type { SimpleBundleConfig } from '../contract/config.ts';
import { LyraError } from '../contract/error.ts';
import { profileColumns, type Profile } from './infer-config/profile.ts';
import { isFacet, isNamedAsId, isRange, isSearched } from './infer-config/uses.ts';

/** The parts of a config that are already decided. */
export type InferConfigOptions = Partial<
  Pick<SimpleBundleConfig, 'datasetId' | 'id' | 'equal' | 'ranges' | 'search'>
>;

/** Picks an id, facets, ranges and search fields from all of the records' values. What is given stays. */
export function inferConfig(
  records: readonly object[],
  given: InferConfigOptions = {},
): SimpleBundleConfig {
  if (!Array.isArray(records)) {
    throw new LyraError(
      'INVALID_ARGUMENT',
      'inferConfig needs an array of records. Await readRecords first.',
    );
  }
  const profiles = profileColumns(records);
  const id = given.id ?? findId(records, profiles);
  const namesWhere = (
    test: (profile: Profile) => boolean,
    taken: readonly string[] = [],
  ): string[] =>
    profiles
      .filter((profile) => test(profile) && !taken.includes(profile.name))
      .map(({ name }) => name);
  const ids = id === undefined ? [] : [id];
  const search = given.search ?? namesWhere(isSearched);
  return {
    datasetId: given.datasetId ?? 'data',
    ...(id !== undefined && { id }),
    equal: given.equal ?? namesWhere(isFacet, [...ids, ...(given.ranges ?? [])]),
    ranges: given.ranges ?? namesWhere(isRange, [...ids, ...(given.equal ?? [])]),
    ...(!(Array.isArray(search) && search.length === 0) && { search }),
  };
}

/** A column that tells all records apart, and is named as an id or is the first and holds short codes. */
function findId(records: readonly object[], profiles: readonly Profile[]): string | undefined {
  const [first] = profiles;
  const isFirstCodes =
    first?.kind === 'text' &&
    first.textLength <= 40 &&
    records.every((record) => !/\s/.test(String(valueOf(record, first))));
  const candidates = [
    ...profiles.filter(({ name }) => name.toLowerCase() === 'id'),
    ...profiles.filter(isNamedAsId),
    ...(isFirstCodes ? [first] : []),
  ];
  return candidates.find(
    (profile) =>
      profile.filled === records.length &&
      !profile.isList &&
      profile.isWhole &&
      new Set(records.map((record) => valueOf(record, profile))).size === records.length,
  )?.name;
}

function valueOf(record: object, { name }: Profile): unknown {
  return (record as Record<string, unknown>)[name];
}
