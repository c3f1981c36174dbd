import type { ReactNode } from 'react';

const PAGES = { Cities: './', Flights: 'flights.html' };

interface PageProps {
  name: keyof typeof PAGES;
  title: string;
  summary: string;
  /** Where the data comes from, and its licence. */
  credit: ReactNode;
  children: ReactNode;
}

export function Page({ name, title, summary, credit, children }: PageProps) {
  return (
    <div className="page">
      <header className="masthead">
        <img src="icon.svg" alt="" width={36} height={36} />
        <div>
          <h1>{title}</h1>
          <p>{summary}</p>
        </div>
        <nav className="tabs" aria-label="Datasets">
          {Object.entries(PAGES).map(([page, href]) => (
            <a key={page} href={href} aria-current={page === name ? 'page' : undefined}>
              {page}
            </a>
          ))}
        </nav>
      </header>
      {children}
      <footer className="credit">
        <span>{credit}</span>
        <span>Built with lyra-react</span>
      </footer>
    </div>
  );
}
