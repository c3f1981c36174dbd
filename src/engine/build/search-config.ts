import type { Analyzer } from '../../contract/analyzer.ts';
import type { AnyBundleConfig, SearchConfig } from '../../contract/config.ts';
import type { SearchSettings } from '../../contract/manifest.ts';
import { didYouMean, quote } from '../../contract/nearest-name.ts';
import { isObject } from '../columns/json.ts';
import { analyzerNamed } from '../search/analyzers.ts';
import { fieldNames, invalidConfig, type FieldPlan } from './field-plan.ts';
import { inferType, isPrimitiveField } from './infer-type.ts';
import type { Source } from './source.ts';

/** A checked `search`. `fields` is missing where they are to be all the string fields. */
export interface SearchChoice extends Omit<SearchSettings, 'fields' | 'analyzer'> {
  fields?: string[];
  analyzer: Analyzer;
}

export function readSearchConfig(
  { search }: AnyBundleConfig,
  analyzers?: readonly Analyzer[],
): SearchChoice | undefined {
  if (!search) return undefined;
  const given = (isObject(search) ? search : {}) as Partial<SearchConfig>;
  const fields =
    search === true
      ? undefined
      : fieldNames(isObject(search) ? (given.fields ?? '') : search, 'search.fields');
  const omit = fieldNames(given.omit, 'search.omit');
  const boost = Object.entries(given.boost ?? {}).filter(([, weight]) => weight !== undefined);
  for (const name of [...omit, ...boost.map(([field]) => field)]) {
    if (fields?.includes(name)) continue;
    throw invalidConfig(`${quote(name)} is not in search.fields.${didYouMean(name, fields ?? [])}`);
  }
  if (!boost.every(([, weight]) => Number.isFinite(weight) && weight! >= 0)) {
    throw invalidConfig('"search.boost" must give numbers from 0, such as { title: 2 }.');
  }
  const { analyzer = 'standard' } = given;
  const isMade = typeof analyzer === 'object' && typeof analyzer?.tokenize === 'function';
  if (!isMade && typeof analyzer !== 'string') {
    throw invalidConfig('"search.analyzer" must be a name, or what createAnalyzer gives.');
  }
  return {
    fields: fields && [...new Set(fields)],
    boost: Object.fromEntries(boost) as Record<string, number>,
    analyzer: isMade ? analyzer : analyzerNamed(analyzer as string, analyzers),
    omit: [...omit],
  };
}

export function searchSettings(
  choice: SearchChoice,
  plans: readonly FieldPlan[],
  source: Source,
): SearchSettings {
  const indexed = plans.find(({ name, kind }) => kind !== 'meta' && choice.omit.includes(name));
  if (indexed) {
    throw invalidConfig(
      `The ${indexed.kind} field ${quote(indexed.name)} cannot be omitted. Take it out of search.omit.`,
    );
  }
  const { boost, analyzer, omit } = choice;
  return {
    fields: choice.fields ?? stringFields(plans, source),
    boost,
    analyzer: analyzer.name,
    omit,
  };
}

function stringFields(plans: readonly FieldPlan[], source: Source): string[] {
  const planned = new Map(plans.map((plan) => [plan.name, plan]));
  return [...new Set([...planned.keys(), ...source.keys()])].filter((name) => {
    const plan = planned.get(name);
    if (plan) return plan.kind !== 'id' && plan.type === 'string';
    return isPrimitiveField(source, name) && inferType(source, name) === 'string';
  });
}

/** The plans with each stored search field among them, and no omitted one. */
export function withSearchFields(
  plans: readonly FieldPlan[],
  { fields, omit }: SearchSettings,
  source: Source,
): FieldPlan[] {
  const planned = new Set(plans.map(({ name }) => name));
  const added = fields
    .filter((name) => !planned.has(name))
    .map((name): FieldPlan => ({
      name,
      kind: 'meta',
      type: inferType(source, name),
      isFacet: false,
      isRange: false,
    }));
  return [...plans, ...added].filter(({ name }) => !omit.includes(name));
}
