import { useMemo } from 'react';
import type { LyraError } from '../../contract/error.ts';
import type { LyraAnswer, LyraRequest } from '../../contract/request.ts';
import { derived, remembered, sameItems } from '../../state/by-value.ts';
import type { RequestContext } from '../../state/requests/context.ts';
import { toQuestion, type Question, type Reply } from '../provider/question.ts';
import { useStore } from '../provider/context.ts';
import { StandIn } from '../provider/stand-in.ts';
import type { StoreSnapshot } from '../provider/store.ts';
import { useCommitEffect } from '../provider/use-commit-effect.ts';
import { useTracked } from './use-tracked.ts';

/** What every data hook returns besides its data. Each costs a render only where it is read. */
export interface AnswerStatus {
  /** There is no answer yet, and one is on its way. */
  isLoading: boolean;
  /** The answer belongs to an earlier state, earlier arguments or an earlier bundle. */
  isStale: boolean;
  /** Why the bundle could not be loaded or asked. */
  error: LyraError | null;
  /** What the engine found wrong with the request, such as an unknown field. */
  warnings: readonly string[];
}

/**
 * Gives the requests of a control in a state; `null` turns the control off. It must be pure, and
 * should be memoized. A request whose answer is on screen is not sent again.
 */
export type Plan<Request extends LyraRequest> = ((context: RequestContext) => Request[]) | null;

/** What is on screen for a control. Its lists keep their identity while they are unchanged. */
export interface Shown<Request extends LyraRequest> {
  /** The requests that were answered, which may be older than the plan's. */
  requests: readonly Request[];
  /** Their answers, in the same order. Empty before the first. */
  answers: readonly LyraAnswer<Request>[];
  /** The state that they belong to. Its `key` differs from `snapshot.context.key` while outdated. */
  context: RequestContext | null;
}

/** Whether a control's answer is stale at that moment. */
export type StaleTest = (snapshot: StoreSnapshot) => boolean;

/** A hook's result, and a way to follow its staleness that does not render the hook's caller. */
export interface Answered<Result> {
  result: Result;
  isStaleIn: StaleTest;
}

/** One empty list, so that "nothing" keeps its identity. */
export const NONE: never[] = [];

const NOTHING_SHOWN: Shown<never> = { requests: NONE, answers: NONE, context: null };

function warningsOf(answers: readonly LyraAnswer[]): string[] {
  const all = answers.flatMap((answer) => ('warnings' in answer && answer.warnings) || []);
  return all.length > 0 ? [...new Set(all)] : NONE;
}

function createAsk<Request extends LyraRequest>(plan: Plan<Request>) {
  return derived((context: RequestContext | null): Question | null => {
    return plan && context && toQuestion(context, plan(context));
  });
}

/**
 * Adds a control's requests to the provider's batches. `select` picks the hook's result from what
 * is shown; for the same input it must give properties of the same identity (see `derived`).
 * A new `subject`, such as another field, starts afresh: the old answer does not stay as stale.
 * `select` may give an `isStale` of its own. `awaited` gives the reply that a suspended render waited for.
 */
export function useAnswers<Request extends LyraRequest, Result extends object>(
  plan: Plan<Request>,
  select: (shown: Shown<Request>, snapshot: StoreSnapshot) => Result,
  subject?: string,
  awaited?: () => Reply | undefined,
): Answered<Result & AnswerStatus> {
  const store = useStore();
  const { batcher, initialData } = store.backend;
  const control = useMemo(
    () => ({ subject, warningsOf: derived(warningsOf), standIn: new StandIn() }),
    [subject],
  );
  const { standIn } = control;
  const [ask, askInitial] = useMemo(() => [createAsk(plan), createAsk(plan)] as const, [plan]);
  useCommitEffect(
    () =>
      batcher.observe(control, (foreseen) => {
        const question = ask((foreseen?.store === store ? foreseen : store.snapshot).context);
        return question && { ...question, standIn: standIn.reply };
      }),
    [store, batcher, control, standIn, ask],
  );

  function replyIn({ isEarly }: StoreSnapshot): Reply | undefined {
    const reply = batcher.replyTo(control);
    if (reply) {
      standIn.drop();
      return reply;
    }
    // Always of the first state, so that all that is on screen goes on belonging together.
    if (isEarly) standIn.offerFrom(initialData, askInitial(store.initialSnapshot.context));
    standIn.offer(awaited?.());
    return standIn.reply;
  }

  // React, the tracker and the root element each read every snapshot.
  const read = remembered((given: StoreSnapshot) => {
    const reply = plan ? replyIn(given) : undefined;
    // A stand-in is not outdated merely because the worker is not up.
    const isAhead = reply !== undefined && given.isEarly && given.status === 'loading';
    const snapshot: StoreSnapshot = isAhead ? { ...given, status: 'ready' } : given;
    const { error, status } = snapshot;
    const context = snapshot.context ?? (isAhead ? reply.context : null);
    const isCurrent =
      status === 'ready' &&
      reply?.context.bundleId === context?.bundleId &&
      sameItems(reply?.keys, ask(context)?.keys ?? NONE);
    return {
      isStale: reply !== undefined && !isCurrent,
      ...select((reply ?? NOTHING_SHOWN) as unknown as Shown<Request>, snapshot),
      isLoading: plan !== null && !reply && !error,
      error,
      warnings: control.warningsOf(reply?.answers ?? NONE),
    };
  });
  return { result: useTracked(read), isStaleIn: (snapshot) => read(snapshot).isStale };
}
