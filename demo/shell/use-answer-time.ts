import { useLyraQuery, useLyraState } from 'lyra-react';
import { useEffect, useLayoutEffect, useRef, useState } from 'react';

const INPUT_EVENTS = [
  'pointerdown',
  'pointerrawupdate',
  'pointermove',
  'click',
  'keydown',
  'input',
  'popstate',
];

/**
 * Milliseconds from the input event that last changed the choices until React has put the answer
 * into the page. The paint that follows is not counted.
 */
export function useAnswerTime(): number | undefined {
  const { state } = useLyraState();
  const { isStale, isLoading } = useLyraQuery({ limit: 0 });
  const lastInputAt = useRef<number>(undefined);
  const askedAt = useRef<number>(undefined);
  const [elapsed, setElapsed] = useState<number>();

  useEffect(() => {
    const listeners = new AbortController();
    for (const type of INPUT_EVENTS) {
      addEventListener(type, (event) => (lastInputAt.current = event.timeStamp), {
        capture: true,
        signal: listeners.signal,
      });
    }
    return () => listeners.abort();
  }, []);

  useLayoutEffect(() => {
    askedAt.current = lastInputAt.current;
  }, [state]);

  useLayoutEffect(() => {
    if (isStale || isLoading || askedAt.current === undefined) return;
    setElapsed(performance.now() - askedAt.current);
    askedAt.current = undefined;
  }, [state, isStale, isLoading]);

  return elapsed;
}
