import type { ReactNode } from 'react';
import { useLyra } from '../index.ts';

interface NoticeProps {
  title: string;
  role?: 'alert';
  children?: ReactNode;
}

/** Stands in for content that is loading, empty or broken. */
export function Notice({ title, role, children }: NoticeProps) {
  return (
    <div className="notice" role={role}>
      <h2>{title}</h2>
      {children}
    </div>
  );
}

export function LoadNotice() {
  const { error, progress, retry } = useLyra();
  return (
    <main className="card">
      {error ? (
        <Notice title="The data did not load" role="alert">
          <p>{error.message}</p>
          <p>Check that lyra explore is still running.</p>
          <button type="button" className="button" onClick={() => retry()}>
            Try again
          </button>
        </Notice>
      ) : (
        <Notice title="Loading the data">
          <progress
            aria-label="Download"
            value={progress.total ? progress.loaded / progress.total : undefined}
          />
        </Notice>
      )}
    </main>
  );
}
