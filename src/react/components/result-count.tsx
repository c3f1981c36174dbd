import { forwardRef, useEffect, useRef, useState, type ReactNode } from 'react';
import type { PlainFilter } from '../../contract/plain.ts';
import { extendTracked } from '../answers/extend-tracked.ts';
import { useAnswers, type AnswerStatus } from '../answers/use-answers.ts';
import { useTotalPlan } from '../answers/use-total-plan.ts';
import { useDisplay } from '../provider/context.ts';
import type { PartProps } from './part/types.ts';
import { useRootPart } from './part/use-root-part.tsx';

/** What `<ResultCount>` gives to its functions. */
export interface ResultCountState extends AnswerStatus {
  /** The number of matches. 0 before the first answer. */
  total: number;
  /** That number for the locale: `1,204`. */
  formattedTotal: string;
  /** The `resultCount` message: `1,204 results`. Empty while there is no answer. */
  text: string;
}

export interface OwnProps {
  /** ANDed with the user's choices. */
  filter?: PlainFilter;
  /** How many milliseconds the count must rest before a screen reader is told. @default 700 */
  announceDelay?: number;
}

/** Props of `<ResultCount>`. */
export type ResultCountProps = PartProps<'div', ResultCountState, OwnProps>;

const UNSEEN = {
  position: 'absolute',
  width: 1,
  height: 1,
  overflow: 'hidden',
  clipPath: 'inset(50%)',
  whiteSpace: 'nowrap',
  userSelect: 'none',
} as const;

/** Tells of each change once it has rested. The first count is no change. */
function Announcement({ text, delay }: { text: string; delay: number }) {
  const [announced, setAnnounced] = useState('');
  const known = useRef(text);
  useEffect(() => {
    known.current ||= text;
    if (text === known.current) return undefined;
    const timer = setTimeout(() => {
      known.current = text;
      setAnnounced(text);
    }, delay);
    return () => clearTimeout(timer);
  }, [text, delay]);
  return (
    <output data-lyra="result-count-status" aria-live="polite" aria-atomic style={UNSEEN}>
      {announced}
    </output>
  );
}

/** The number of matches: on screen at once, and for a screen reader once it has stopped changing. */
export const ResultCount = /* @__PURE__ */ forwardRef<HTMLDivElement, ResultCountProps>(
  function ResultCount({ filter, announceDelay = 700, children, ...props }, ref) {
    const { messages, formatCount } = useDisplay();
    const { result, isStaleIn } = useAnswers(useTotalPlan(filter), ({ answers: [answer] }) => ({
      total: answer?.total,
    }));
    const total = result.total ?? 0;
    const text = result.total === undefined ? '' : messages.resultCount(formatCount(total), total);
    const state: ResultCountState = extendTracked(result, {
      total,
      // A getter, so that the first render needs no number format.
      get formattedTotal() {
        return formatCount(total);
      },
      text,
    });
    const content: ReactNode =
      typeof children === 'function' ? children(state) : (children ?? text);
    return useRootPart('result-count', 'div', props, ref, {
      state,
      isStaleIn,
      data: { empty: result.total === 0 },
      props: {
        children: (
          <>
            {content}
            <Announcement text={text} delay={announceDelay} />
          </>
        ),
      },
    });
  },
);
