import { useLyra, useLyraState } from 'lyra-react';

export function Choices() {
  const { state, setState, active } = useLyraState();
  // The choices do not wait for the bundle, so the hook has no status of its own.
  const { status, error } = useLyra();
  return (
    <>
      <button
        onClick={() => setState({ equal: { inStock: true }, ranges: { price: { max: 50 } } })}
      >
        Show bargains
      </button>
      {active.map(({ key, label, remove }) => (
        <button key={key} onClick={remove} aria-label={`Remove ${label}`}>
          {label} ×
        </button>
      ))}
      <pre style={{ whiteSpace: 'pre-wrap' }}>{JSON.stringify(state)}</pre>
      {status === 'loading' && <p>Loading…</p>}
      {error && <p role="alert">{error.message}</p>}
    </>
  );
}
