import type { LyraFilter } from '../../contract/filter.ts';
import { pastLimit, LIMITS } from '../../contract/limits.ts';
import type { ManifestField } from '../../contract/manifest.ts';
import type { TextOptions } from '../../contract/text-query.ts';
import { describeValue } from '../columns/describe-value.ts';
import { findField, type FieldUse } from '../query/find-field.ts';
import { isPlainObject, listOf } from '../query/loose-values.ts';
import { SearchCompiler } from '../search/compile-search.ts';
import { allOf, anyOf, matchesText, not, NOTHING, type Clause } from './clause.ts';
import type { Engine } from '../query/engine.ts';
import type { Problems } from '../query/problems.ts';
import { inAnyRange } from './range-clauses.ts';
import { hasAnyValue, readValues } from './value-clauses.ts';

export const FILTER_KEYS = [
  'equal',
  'notEqual',
  'containsAll',
  'ranges',
  'isNull',
  'isNotNull',
  'search',
  'and',
  'or',
  'not',
] as const satisfies readonly (keyof LyraFilter)[];

const TYPING_DEFAULTS: TextOptions = { combineWith: 'AND', prefix: 'last', fuzzy: 'auto' };

type FilterKey = (typeof FILTER_KEYS)[number];

/** One ANDed part of a filter. */
export interface Condition {
  readonly clause: Clause;
  /** The field whose summary leaves this out under `excludeOwnFilter`. */
  readonly owner?: string;
}

/** Turns a filter of any shape into clauses, and reports what it cannot understand. */
export class FilterCompiler {
  readonly texts: SearchCompiler;
  readonly #engine: Engine;
  readonly #problems: Problems;

  constructor(engine: Engine, problems: Problems) {
    this.#engine = engine;
    this.#problems = problems;
    this.texts = new SearchCompiler(engine, problems);
  }

  /** `knownKeys` are the operators and the caller's own keys, which stand beside them. */
  conditions(
    filter: unknown,
    where: string,
    knownKeys: readonly string[] = FILTER_KEYS,
    depth = 0,
  ): Condition[] {
    if (!isPlainObject(filter)) return this.#refuse(`${where} needs an object`, filter);
    if (depth > LIMITS.filterDepth) {
      this.#problems.refuse(pastLimit('The filter', LIMITS.filterDepth, 'levels', 'Flatten it'));
      return [];
    }
    this.#problems.skipUnknownKeys(filter, knownKeys, this.#engine.fields);
    return FILTER_KEYS.flatMap((key) => {
      const given = filter[key];
      return given === undefined || given === null ? [] : this.#operator(key, given, depth);
    });
  }

  /** The conditions as one clause, which matches nothing once the filter is refused. */
  conjoin(conditions: readonly Condition[]): Clause {
    return this.#problems.isRefused ? NOTHING : allOf(conditions.map(({ clause }) => clause));
  }

  #operator(key: FilterKey, given: unknown, depth: number): Condition[] {
    const engine = this.#engine;
    const problems = this.#problems;
    switch (key) {
      case 'equal':
        return this.#perField(key, given, 'indexed', (field, value, where) =>
          hasAnyValue(engine, field, readValues(value, field, where, problems), problems),
        );
      case 'notEqual':
        return this.#perField(key, given, 'all', (field, value, where) =>
          not(hasAnyValue(engine, field, readValues(value, field, where, problems), problems)),
        );
      case 'containsAll':
        return this.#perField(key, given, 'indexed', (field, value, where) => {
          const values = this.#counted(readValues(value, field, where, problems));
          return allOf(values.map((each) => hasAnyValue(engine, field, [each], problems)));
        }).map(({ clause }) => ({ clause }));
      case 'ranges':
        return this.#perField(key, given, 'ranges', (field, value, where) =>
          inAnyRange(engine, field, value, where, problems),
        );
      case 'isNull':
      case 'isNotNull':
        return this.#nullChecks(key, given);
      case 'search': {
        const plan = this.texts.plan(given, TYPING_DEFAULTS);
        return plan ? [{ clause: matchesText(plan) }] : [];
      }
      case 'not':
        return this.#nested(key, [given], depth).map((clause) => ({ clause: not(clause) }));
      default:
        if (!Array.isArray(given)) return this.#refuse(`"${key}" needs an array of filters`, given);
        return [
          { clause: (key === 'and' ? allOf : anyOf)(this.#nested(key, listOf(given), depth)) },
        ];
    }
  }

  #nested(key: FilterKey, filters: unknown[], depth: number): Clause[] {
    return this.#counted(filters).map((filter) =>
      this.conjoin(this.conditions(filter, `A filter in "${key}"`, FILTER_KEYS, depth + 1)),
    );
  }

  #nullChecks(key: 'isNull' | 'isNotNull', given: unknown): Condition[] {
    if (!Array.isArray(given)) return this.#refuse(`"${key}" needs an array of field names`, given);
    return this.#counted(listOf(given)).flatMap((name) =>
      this.#onField(key, name, 'all', (field) => {
        const isNull = hasAnyValue(this.#engine, field, [null], this.#problems);
        return key === 'isNull' ? isNull : not(isNull);
      }),
    );
  }

  #perField(
    key: FilterKey,
    given: unknown,
    use: FieldUse,
    compile: (field: ManifestField, value: unknown, where: string) => Clause,
  ): Condition[] {
    if (!isPlainObject(given))
      return this.#refuse(`"${key}" needs an object of field names`, given);
    return this.#counted(Object.entries(given)).flatMap(([name, value]) =>
      this.#onField(key, name, use, (field) => compile(field, value, `"${key}.${field.name}"`)),
    );
  }

  #onField(
    key: FilterKey,
    name: unknown,
    use: FieldUse,
    compile: (field: ManifestField) => Clause,
  ): Condition[] {
    const field = findField(this.#engine.fields, use, name, `"${key}"`);
    if (typeof field !== 'string')
      return [{ clause: compile(field), owner: field.aliasTarget ?? field.name }];
    this.#problems.refuse(field);
    return [];
  }

  /** Charges the parts to the limit on clauses. Past it there are none left to compile. */
  #counted<Part>(parts: Part[]): Part[] {
    return this.#problems.charge('filterClauses', parts.length) ? parts : [];
  }

  #refuse(needs: string, given: unknown): [] {
    this.#problems.refuse(`${needs}, not ${describeValue(given)}.`);
    return [];
  }
}
