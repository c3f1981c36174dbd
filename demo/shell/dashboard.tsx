import { useLyra } from 'lyra-react';
import { useId, useState, type ReactNode } from 'react';
import { Notice } from './notice.tsx';

function LoadNotice() {
  const { error, progress, retry } = useLyra();
  if (error) {
    return (
      <Notice title="The data did not load" role="alert">
        <p>{error.message}</p>
        <button type="button" className="button" onClick={() => retry()}>
          Try again
        </button>
      </Notice>
    );
  }
  return (
    <Notice title="Loading the data">
      <progress
        aria-label="Download"
        value={progress.total ? progress.loaded / progress.total : undefined}
      />
    </Notice>
  );
}

interface DashboardProps {
  filters: ReactNode;
  /** Wide controls, above the results. */
  charts?: ReactNode;
  children: ReactNode;
}

/** The filters beside the results. On a phone they fold away above them. */
export function Dashboard({ filters, charts, children }: DashboardProps) {
  const { status } = useLyra();
  const [isOpen, setIsOpen] = useState(false);
  const filtersId = useId();

  if (status !== 'ready') {
    return (
      <main className="card">
        <LoadNotice />
      </main>
    );
  }
  return (
    <main className="dashboard">
      <button
        type="button"
        className="button filters-toggle"
        aria-expanded={isOpen}
        aria-controls={filtersId}
        onClick={() => setIsOpen(!isOpen)}
      >
        {isOpen ? 'Hide filters' : 'Show filters'}
      </button>
      <section id={filtersId} className="card filters" aria-label="Filters">
        {filters}
      </section>
      <div className="content">
        {charts && (
          <section className="card charts" aria-label="Charts">
            {charts}
          </section>
        )}
        {children}
      </div>
    </main>
  );
}
