import { ResultList, useLyraQuery, useLyraState } from 'lyra-react';
import type { ReactNode } from 'react';
import { Choices } from './choices.tsx';
import { formatNumber } from './format-number.ts';
import { Notice } from './notice.tsx';

const ROW_HEIGHT = 48;

interface Noun {
  one: string;
  other: string;
}

interface ResultsProps<T> {
  noun: Noun;
  search?: ReactNode;
  headings: ReactNode;
  children: (item: T) => ReactNode;
}

function Total({ noun }: { noun: Noun }) {
  const { total, isLoading } = useLyraQuery({ limit: 0 });
  return (
    <h2 className="total" aria-live="polite">
      {isLoading ? 'Counting…' : `${formatNumber(total)} ${total === 1 ? noun.one : noun.other}`}
    </h2>
  );
}

function NoMatches({ noun }: { noun: Noun }) {
  const { clear } = useLyraState();
  return (
    <Notice title={`No ${noun.other} match`}>
      <p>Change the search, remove a filter, or widen a range.</p>
      <button type="button" className="button" onClick={clear}>
        Clear the filters
      </button>
    </Notice>
  );
}

export function Results<T>({ noun, search, headings, children }: ResultsProps<T>) {
  return (
    <section className="card results">
      {search}
      <div className="toolbar">
        <Total noun={noun} />
        <Choices />
      </div>
      <div className="headings" aria-hidden>
        {headings}
      </div>
      <ResultList className="rows" itemSize={ROW_HEIGHT}>
        <ResultList.Items>
          <ResultList.Item<T> className="row">{children}</ResultList.Item>
          <ResultList.Placeholder className="row row-placeholder" />
        </ResultList.Items>
        <ResultList.Empty className="no-rows">
          <NoMatches noun={noun} />
        </ResultList.Empty>
      </ResultList>
    </section>
  );
}
