import type { ReactNode } from 'react';

interface PageProps {
  title: string;
  summary: string;
  /** Where the data comes from, and its licence. */
  credit: ReactNode;
  children: ReactNode;
}

export function Page({ title, summary, credit, children }: PageProps) {
  return (
    <div className="page">
      <header className="masthead">
        <img src="icon.svg" alt="" width={36} height={36} />
        <div>
          <h1>{title}</h1>
          <p>{summary}</p>
        </div>
      </header>
      {children}
      <footer className="credit">
        <span>{credit}</span>
        <span>Built with lyra-react</span>
      </footer>
    </div>
  );
}
