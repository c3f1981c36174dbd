import { useLyraQuery } from 'lyra-react';

/** The line under a story: the number of matches, to show what a control does. */
export function Total() {
  const { total, isLoading, error } = useLyraQuery({ limit: 0 });
  const text = isLoading ? 'Waiting for the bundle' : `${total} products`;
  return (
    <p data-testid="total" className="story-total">
      {error ? 'The bundle failed' : text}
    </p>
  );
}
