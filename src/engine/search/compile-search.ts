import { pastLimit, LIMITS } from '../../contract/limits.ts';
import type { SearchSettings } from '../../contract/manifest.ts';
import { didYouMean, quote } from '../../contract/nearest-name.ts';
import type { TextOptions } from '../../contract/text-query.ts';
import { describeValue } from '../columns/describe-value.ts';
import { getOwn } from '../columns/json.ts';
import type { Engine } from '../query/engine.ts';
import { isPlainObject, listOf } from '../query/loose-values.ts';
import type { Problems } from '../query/problems.ts';
import { isBlank, parseText } from './parse-text.ts';
import type { PlanField, SearchPlan } from './plan.ts';

const isFunction = (value: unknown): boolean => typeof value === 'function';
const isWeight = (value: unknown): boolean => Number.isFinite(value) && (value as number) >= 0;
const oneOf =
  (...allowed: unknown[]) =>
  (value: unknown): boolean =>
    allowed.includes(value);

const OPTION_RULES: Record<
  keyof TextOptions,
  [wanted: string, isValid: (value: unknown) => boolean]
> = {
  fields: [
    'an array of field names',
    (value) => Array.isArray(value) && listOf(value).every((name) => typeof name === 'string'),
  ],
  boost: [
    'a number from 0 for each field',
    (value) => isPlainObject(value) && Object.values(value).every(isWeight),
  ],
  combineWith: ['"AND", "OR" or "AND_NOT"', oneOf('AND', 'OR', 'AND_NOT')],
  prefix: [
    'true, false or "last"',
    (value) => isFunction(value) || oneOf(true, false, 'last')(value),
  ],
  substring: ['true or false', oneOf(true, false)],
  fuzzy: [
    'false, "auto" or a number',
    (value) => isFunction(value) || isWeight(value) || oneOf(false, 'auto')(value),
  ],
  ranking: ['"bm25", "tfidf", "cosine" or "none"', oneOf('bm25', 'tfidf', 'cosine', 'none')],
};

export const TEXT_OPTION_KEYS = Object.keys(OPTION_RULES);
export const NO_MATCH: SearchPlan = { kind: 'tree', combine: 'OR', parts: [] };

/** Turns text queries of any shape into plans. The limits hold for all those of one call together. */
export class SearchCompiler {
  readonly #engine: Engine;
  readonly #problems: Problems;

  constructor(engine: Engine, problems: Problems) {
    this.#engine = engine;
    this.#problems = problems;
  }

  /** The options that `given` sets, laid over the inherited ones. */
  options(given: Record<string, unknown>, inherited: TextOptions): TextOptions {
    const options: Record<string, unknown> = { ...inherited };
    for (const [key, [wanted, isValid]] of Object.entries(OPTION_RULES)) {
      const value = given[key];
      if (value === undefined || value === null) continue;
      if (isValid(value)) options[key] = value;
      else this.#refuse(`"${key}" of a search needs ${wanted}, not ${describeValue(value)}.`);
    }
    return options;
  }

  /** Blank text has no plan. */
  plan(query: unknown, inherited: TextOptions, depth = 0): SearchPlan | undefined {
    if (depth > LIMITS.searchDepth) {
      return this.#refuse(pastLimit('The search', LIMITS.searchDepth, 'levels', 'Flatten it'));
    }
    if (!this.#problems.charge('searchParts', 1)) return NO_MATCH;
    if (typeof query === 'string' || typeof query === 'number')
      return this.#text(String(query), inherited);
    if (isPlainObject(query)) {
      if (query.wildcard === true) return { kind: 'all' };
      this.#problems.skipUnknownKeys(
        query,
        ['text', 'queries', ...TEXT_OPTION_KEYS],
        this.#engine.fields,
      );
      const options = this.options(query, inherited);
      if (typeof query.text === 'string') return this.#text(query.text, options);
      if (Array.isArray(query.queries)) return this.#tree(listOf(query.queries), options, depth);
    }
    return this.#refuse(
      `A search needs text, { text } or { queries }, not ${describeValue(query)}.`,
    );
  }

  #tree(queries: unknown[], options: TextOptions, depth: number): SearchPlan | undefined {
    const combine = options.combineWith!;
    const plans = queries.map((query) => this.plan(query, options, depth + 1));
    const parts = plans.filter((plan) => plan !== undefined);
    if (parts.length === 0) return undefined;
    if (combine === 'AND_NOT' && !plans[0]) parts.unshift({ kind: 'all' });
    return { kind: 'tree', combine, parts };
  }

  #text(text: string, options: TextOptions): SearchPlan | undefined {
    if (!this.#problems.charge('searchCharacters', text.length)) return NO_MATCH;
    if (isBlank(text)) return undefined;
    const { manifest, analyzer } = this.#engine.dataset;
    if (!manifest.search || !analyzer) {
      return this.#refuse('This bundle has no text index. Build it with "search" in its config.');
    }
    const units = parseText(text, analyzer, options);
    const wordCount = units.reduce((count, { words }) => count + words.length, 0);
    if (!this.#problems.charge('searchWords', wordCount)) return NO_MATCH;
    const fields = this.#fields(manifest.search, options);
    return {
      kind: 'text',
      combine: options.combineWith!,
      units,
      fields,
      ranking: options.ranking ?? 'bm25',
    };
  }

  #fields(
    settings: SearchSettings,
    { fields = settings.fields, boost = {} }: TextOptions,
  ): PlanField[] {
    const [searched, wanted] = [new Set(settings.fields), new Set(fields)];
    const unknown = [...fields, ...Object.keys(boost)].find(
      (name) => name !== undefined && !searched.has(name),
    );
    if (unknown !== undefined) {
      this.#refuse(
        `The field ${quote(unknown)} is not searched.${didYouMean(unknown, settings.fields)}`,
      );
    }
    return settings.fields.flatMap((name, place) =>
      wanted.has(name)
        ? { place, boost: getOwn(boost, name) ?? getOwn(settings.boost, name) ?? 1 }
        : [],
    );
  }

  #refuse(message: string): SearchPlan {
    this.#problems.refuse(message);
    return NO_MATCH;
  }
}
