import { forEachScalar } from '../build/field-columns.ts';
import { getOwn, isObject, setOwn, type Json } from '../columns/json.ts';
import { readPath } from '../columns/path.ts';
import type { Engine } from './engine.ts';

/** The labels that an alias has for an id of its target. Callers must not change them. */
export function labelsOf({ dataset }: Engine, alias: string, id: string): readonly string[] {
  const table = getOwn(dataset.lookups(), alias);
  return (table && getOwn(table.idToAliases, id)) ?? [];
}

/** A copy of the item in which each alias holds the labels of its target's value, if it has any. */
export function enrich(engine: Engine, item: Json, aliases: readonly string[]): Json {
  if (!isObject(item)) return item;
  const enriched = { ...item };
  for (const alias of aliases) {
    const target = engine.fields.aliases.get(alias)?.aliasTarget;
    if (target === undefined) continue;
    const labels = new Set<string>();
    forEachScalar(readPath(item, target), (id) => {
      for (const label of labelsOf(engine, alias, String(id))) labels.add(label);
    });
    if (labels.size > 0) setOwn(enriched, alias, [...labels]);
  }
  return enriched;
}
