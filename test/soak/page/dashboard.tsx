import {
  ActiveFilters,
  AutoFacets,
  ClearFilters,
  FacetList,
  FacetToggle,
  FacetTree,
  FilterDraft,
  Highlight,
  Pagination,
  RangeBuckets,
  RangeSlider,
  ResultCount,
  ResultList,
  SearchBox,
  SortSelect,
  useLyra,
  useLyraQuery,
} from '../../../src/index.ts';
import { BUCKETS } from './catalog.ts';

function Page() {
  const { items, isStale, isLoading } = useLyraQuery({}, { paginate: true });
  return (
    <p data-stale={isStale || isLoading || undefined}>{items.map(({ id }) => id).join(' ')}</p>
  );
}

function Failure() {
  const { error, retry } = useLyra();
  return (
    error && (
      <p role="alert">
        {error.message} <button onClick={retry}>Retry</button>
      </p>
    )
  );
}

const Price = (props) => (
  <RangeSlider field="price" step={5} bins={10} {...props}>
    <RangeSlider.Histogram>
      {({ count }) => <RangeSlider.Bar data-count={count} />}
    </RangeSlider.Histogram>
    <RangeSlider.Track style={{ width: 200, margin: '0 20px' }} />
  </RangeSlider>
);

/** Each control lies in a cell of a fixed size, whose id names it. */
const cells = (controls) =>
  Object.entries(controls).map(([id, control]) => (
    <section key={id} id={id}>
      {control}
    </section>
  ));

/** Every kind of control. A new `draftKey` mounts the draft afresh. */
export function Dashboard({ draftKey }) {
  return (
    <main>
      {cells({
        search: <SearchBox />,
        colour: <FacetList field="colour" excludable includeNull />,
        tags: <FacetList field="tags" mode="all" />,
        size: <FacetList field="size" mode="one" />,
        brand: <FacetList field="brand" limit={3} />,
        sale: <FacetToggle field="sale" />,
        place: <FacetTree fields={['country', 'city']} />,
        kind: <AutoFacets fields={['kind']} />,
        price: <Price />,
        weight: <RangeBuckets field="weight" buckets={BUCKETS} />,
        sort: <SortSelect />,
        total: <ResultCount />,
        chips: <ActiveFilters />,
        clear: <ClearFilters />,
        pages: <Pagination />,
        page: <Page />,
        rows: (
          <ResultList estimateSize={20} style={{ height: 150 }}>
            {({ id }, { index }) => (
              <div style={{ height: 18 + (index % 3) * 6 }}>
                {id} <Highlight field="name" />
              </div>
            )}
          </ResultList>
        ),
      })}
      <FilterDraft key={draftKey} style={{ display: 'contents' }}>
        {cells({
          'draft-colour': <FacetList field="colour" excludable includeNull />,
          'draft-price': <Price commit="release" />,
          'draft-buttons': (
            <>
              <FilterDraft.Reset />
              <FilterDraft.Apply />
            </>
          ),
        })}
      </FilterDraft>
      <Failure />
    </main>
  );
}
