import { useLyraState } from 'lyra-react';

/** The user's choices, as chips that remove them. */
export function Choices() {
  const { active, clear } = useLyraState();
  if (active.length === 0) return null;
  return (
    <div className="choices">
      {active.map((choice) => (
        <button
          key={choice.key}
          type="button"
          className="chip"
          aria-label={`Remove ${choice.label}`}
          onClick={choice.remove}
        >
          {choice.label}
        </button>
      ))}
      <button type="button" className="link" onClick={clear}>
        Clear all
      </button>
    </div>
  );
}
