import { isPlainObject } from '../query/loose-values.ts';
import { allOf, type Clause } from './clause.ts';
import { FILTER_KEYS, FilterCompiler, type Condition } from './compile-filter.ts';
import type { Engine } from '../query/engine.ts';
import type { Charge, Problems } from '../query/problems.ts';
import { isSameSignature, signatureOf, type Signature } from './signature.ts';

const MOST_FILTERS = 4;

/** A filter's conditions, and the clauses that have been made of them. */
export class CompiledFilter {
  readonly #conditions: readonly Condition[];
  readonly #whole: Clause;

  constructor(conditions: readonly Condition[]) {
    this.#conditions = conditions;
    this.#whole = allOf(conditions.map(({ clause }) => clause));
  }

  /** All of the conditions, or all but a field's own. */
  clause(exceptOwner?: string): Clause {
    if (exceptOwner === undefined) return this.#whole;
    const others = this.#conditions.filter(({ owner }) => owner !== exceptOwner);
    if (others.length === this.#conditions.length) return this.#whole;
    return allOf(others.map(({ clause }) => clause));
  }
}

/** Every call of a dashboard's frame brings the same filter, so it is compiled for the first alone. */
export class RecentFilters {
  readonly #engine: Engine;
  #recent: { signature: Signature; filter: CompiledFilter; charges: Charge[] }[] = [];

  constructor(engine: Engine) {
    this.#engine = engine;
  }

  /** `knownKeys` are the operators and the caller's own keys, which stand beside them. */
  compile(
    given: unknown,
    where: string,
    knownKeys: readonly string[],
    problems: Problems,
  ): CompiledFilter {
    const signature = isPlainObject(given) && signatureOf(given, FILTER_KEYS);
    const known =
      signature && this.#recent.find((each) => isSameSignature(each.signature, signature));
    if (known) {
      problems.skipUnknownKeys(given, knownKeys, this.#engine.fields);
      for (const [limit, amount] of known.charges) problems.charge(limit, amount);
      return known.filter;
    }
    const firstCharge = problems.charges.length;
    const compiler = new FilterCompiler(this.#engine, problems);
    const filter = new CompiledFilter(compiler.conditions(given, where, knownKeys));
    // A filter with a problem has to report it each time.
    if (signature && problems.isClear) {
      const charges = problems.charges.slice(firstCharge);
      this.#recent = [{ signature, filter, charges }, ...this.#recent.slice(0, MOST_FILTERS - 1)];
    }
    return filter;
  }
}
