import { ActiveFilters, ClearFilters, ResultCount, ResultList } from 'lyra-react';
import type { ReactNode } from 'react';
import { AnswerTime } from './answer-time.tsx';
import { Notice } from './notice.tsx';

const ROW_HEIGHT = 48;

interface ResultsProps<T> {
  /** What the rows are, in the plural. */
  noun: string;
  search?: ReactNode;
  sort: ReactNode;
  headings: ReactNode;
  children: (item: T) => ReactNode;
}

function NoMatches({ noun }: { noun: string }) {
  return (
    <Notice title={`No ${noun} match`}>
      <p>Remove a filter, or widen a range.</p>
      <ClearFilters>Clear the filters</ClearFilters>
    </Notice>
  );
}

export function Results<T>({ noun, search, sort, headings, children }: ResultsProps<T>) {
  return (
    <section className="card results">
      {search}
      <div className="toolbar">
        <ResultCount className="total" />
        <AnswerTime />
        <div className="sort">{sort}</div>
      </div>
      <div className="choices">
        <ActiveFilters />
        <ClearFilters />
      </div>
      <div className="headings" aria-hidden>
        {headings}
      </div>
      <ResultList className="rows" itemSize={ROW_HEIGHT}>
        <ResultList.Items>
          <ResultList.Item<T> className="row">{children}</ResultList.Item>
          <ResultList.Placeholder className="row" />
        </ResultList.Items>
        <ResultList.Empty>
          <NoMatches noun={noun} />
        </ResultList.Empty>
      </ResultList>
    </section>
  );
}
