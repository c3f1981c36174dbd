import { useLyra } from 'lyra-react';

export function BundleStatus() {
  const { manifest, progress, error, retry } = useLyra();
  if (error) {
    return (
      <p role="alert">
        {error.message} <button onClick={retry}>Try again</button>
      </p>
    );
  }
  if (!manifest) {
    return (
      <label>
        Loading… <progress value={progress.total ? progress.loaded / progress.total : undefined} />
      </label>
    );
  }
  return <p>Ranges: {manifest.capabilities.ranges.join(', ')}</p>;
}
