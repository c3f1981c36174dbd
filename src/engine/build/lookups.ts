import { limitExceeded, LIMITS } from '../../contract/limits.ts';
import type { LookupTable, LyraManifest } from '../../contract/manifest.ts';
import { getOwn, type Json } from '../columns/json.ts';
import { forEachScalar, type FieldValues } from './field-columns.ts';

/** A table for each alias: the stored one, or else one made from the records. */
export function buildLookups(
  manifest: LyraManifest,
  valuesOf: (name: string) => FieldValues,
  stored: Record<string, LookupTable> = {},
): Record<string, LookupTable> {
  return Object.fromEntries(
    manifest.fields
      .filter(({ kind }) => kind === 'alias')
      .map(({ name, aliasTarget }) => [
        name,
        getOwn(stored, name) ?? buildTable(valuesOf(name), valuesOf(aliasTarget!)),
      ]),
  );
}

type Links = Map<string, Set<string>>;

function buildTable(labels: FieldValues, ids: FieldValues): LookupTable {
  const aliasToIds: Links = new Map();
  const idToAliases: Links = new Map();
  labels.forEach((value, row) =>
    forEachPair(value, ids[row], (label, id) => {
      link(aliasToIds, label, id);
      link(idToAliases, id, label);
    }),
  );
  return { aliasToIds: toRecord(aliasToIds), idToAliases: toRecord(idToAliases) };
}

/** Two arrays of one length pair up by position. Otherwise each label goes with each id. */
function forEachPair(
  labels: Json | undefined,
  ids: Json | undefined,
  visit: (label: string, id: string) => void,
): void {
  if (Array.isArray(labels) && Array.isArray(ids) && labels.length === ids.length) {
    labels.forEach((label, index) => forEachPair(label, ids[index], visit));
  } else {
    let pairs = 0;
    forEachScalar(labels, (label) =>
      forEachScalar(ids, (id) => {
        // One label or one id alone makes no more pairs than the record has values.
        if (++pairs > LIMITS.aliasPairs && Array.isArray(labels) && Array.isArray(ids)) {
          throw limitExceeded(
            'An alias in one record',
            LIMITS.aliasPairs,
            'pairs of a label and an id',
            'Give both arrays the same length',
          );
        }
        visit(String(label), String(id));
      }),
    );
  }
}

function link(links: Links, from: string, to: string): void {
  const known = links.get(from);
  if (known) known.add(to);
  else links.set(from, new Set([to]));
}

function toRecord(links: Links): Record<string, string[]> {
  return Object.fromEntries(Array.from(links, ([from, to]) => [from, [...to]]));
}
