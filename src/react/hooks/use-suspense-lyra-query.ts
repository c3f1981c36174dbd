import type { PlainQuery } from '../../contract/plain.ts';
import { valueKey } from '../../state/by-value.ts';
import { toQuestion } from '../provider/question.ts';
import { useStore } from '../provider/context.ts';
import { endWait, firstAnswer, suspend } from '../provider/first-answers.ts';
import type { FieldName, RegisteredItem } from '../provider/register.ts';
import { useCommitEffect } from '../provider/use-commit-effect.ts';
import { NONE, useAnswers } from '../answers/use-answers.ts';
import {
  selectRows,
  useQueryPlan,
  type SelectedRow,
  type SelectingQuery,
  type UseLyraQueryOptions,
  type UseLyraQueryResult,
} from './use-lyra-query.ts';

/**
 * `useLyraQuery` that suspends until its first answer, and throws to an error boundary if the bundle
 * fails before that. It needs a Suspense boundary inside the provider, or a `client` made outside React.
 */
export function useSuspenseLyraQuery<Item = RegisteredItem, Field extends FieldName<Item> = never>(
  query?: SelectingQuery<Item, Field>,
  options?: UseLyraQueryOptions,
): UseLyraQueryResult<[Field] extends [never] ? Item : SelectedRow<Item, Field>>;
export function useSuspenseLyraQuery(
  query?: PlainQuery,
  options: UseLyraQueryOptions = {},
): UseLyraQueryResult<unknown> {
  const store = useStore();
  const key = valueKey([query, options]);
  const plan = useQueryPlan(query, options);
  const { result } = useAnswers(plan, selectRows, undefined, () => firstAnswer(store, key));
  useCommitEffect(() => endWait(store, key), [store, key]);
  if (plan && result.items === NONE) {
    suspend(store, key, (context) => toQuestion(context, plan(context)));
  }
  return result;
}
