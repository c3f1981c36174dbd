import { useId, useState } from 'react';
import type { LyraManifest } from '../contract/manifest.ts';
import {
  ActiveFilters,
  AutoFacets,
  ClearFilters,
  ResultCount,
  SearchBox,
  useLyraQuery,
} from '../index.ts';
import { filterableFields } from '../state/requests/auto-facets.ts';
import { Notice } from './notice.tsx';
import { Table } from './table/table.tsx';

const SAMPLE_SIZE = 200;
const MOST_CHARTS = 3;

function Rows({ manifest }: { manifest: LyraManifest }) {
  const { items, isLoading, error } = useLyraQuery({ limit: SAMPLE_SIZE }, { ignoreState: true });
  if (error) {
    return (
      <Notice title="The rows cannot be shown" role="alert">
        <p>{error.message}</p>
      </Notice>
    );
  }
  if (isLoading) return <Notice title="Loading the rows" />;
  if (items.length === 0) return <Notice title="This table has no rows" />;
  return <Table manifest={manifest} sample={items} />;
}

/** The first sliders go above the table, where they are in view. One control stays beside it. */
function chartedFields(manifest: LyraManifest): string[] {
  const { facets, ranges } = manifest.capabilities;
  const room = Math.min(MOST_CHARTS, Math.max(0, filterableFields(manifest).length - 1));
  return ranges.filter((field) => !facets.includes(field)).slice(0, room);
}

/** The filters beside and above the table. On a phone they fold away. */
export function Dashboard({ manifest }: { manifest: LyraManifest }) {
  const [isOpen, setIsOpen] = useState(false);
  const filtersId = useId();
  const charted = chartedFields(manifest);
  return (
    <main className="dashboard">
      {filterableFields(manifest).length > 0 && (
        <>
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
            <AutoFacets omit={charted} />
          </section>
        </>
      )}
      <section className="card results" aria-label="Results">
        {charted.length > 0 && <AutoFacets className="charts" fields={charted} />}
        <div className="toolbar">
          <ResultCount className="total" />
          {manifest.search && (
            <SearchBox className="search">
              <SearchBox.Input
                aria-label="Search"
                placeholder={`Search ${manifest.search.fields.join(', ')}`}
              />
              <SearchBox.Clear />
              <SearchBox.Warning />
            </SearchBox>
          )}
        </div>
        <div className="choices">
          <ActiveFilters />
          <ClearFilters />
        </div>
        <Rows manifest={manifest} />
      </section>
    </main>
  );
}
