import type { SearchPlan } from '../search/plan.ts';
import type { CodeSpans } from '../rows/code-spans.ts';
import type { ColumnIndex } from '../rows/column-index.ts';

/** A filter in normal form. Clauses with the same key match the same rows. */
export type Clause = { readonly key: string } & (
  | { readonly op: 'codes'; readonly index: ColumnIndex; readonly spans: CodeSpans }
  | { readonly op: 'and' | 'or'; readonly parts: readonly Clause[] }
  | { readonly op: 'search'; readonly plan: SearchPlan }
  | { readonly op: 'not'; readonly part: Clause }
);

export function hasCodes(index: ColumnIndex, spans: CodeSpans): Clause {
  return { op: 'codes', key: `${index.id}:${spans.join()}`, index, spans };
}

export function matchesText(plan: SearchPlan): Clause {
  return { op: 'search', key: JSON.stringify(plan), plan };
}

export function not(part: Clause): Clause {
  return { op: 'not', key: `!${part.key}`, part };
}

export function allOf(parts: readonly Clause[]): Clause {
  return combine('and', parts);
}

export function anyOf(parts: readonly Clause[]): Clause {
  return combine('or', parts);
}

export const NOTHING = anyOf([]);

function combine(op: 'and' | 'or', given: readonly Clause[]): Clause {
  const parts = given.flatMap((part) => (part.op === op ? part.parts : part));
  if (parts.length === 1) return parts[0]!;
  const keys = parts.map((part) => part.key).toSorted();
  return { op, key: `${op}(${keys.join(' ')})`, parts };
}
