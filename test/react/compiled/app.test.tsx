// This folder goes through React Compiler, as an app's own code would.
import { fireEvent, screen } from '@testing-library/react';
import {
  FacetList,
  useFacetSummary,
  useLyraQuery,
  usePagination,
  useRangeSummary,
  useSort,
  useVirtualResults,
} from 'lyra-react';
import { expect, it } from 'vitest';
import { withRows } from '../components/numbered-client.ts';
import { renderInShop } from '../components/shop.tsx';

function Rows() {
  const { rows, scrollProps, contentProps } = useVirtualResults({ itemSize: 40 });
  return (
    <div {...scrollProps}>
      <div {...contentProps}>
        {rows.map(({ key, item, props }) => (
          <div key={key} {...props}>
            {item && `row ${String(item.id)}`}
          </div>
        ))}
      </div>
    </div>
  );
}

function Dashboard() {
  const query = useLyraQuery({ limit: 1 });
  const sizes = useFacetSummary('size');
  const prices = useRangeSummary('price');
  const pages = usePagination();
  const sort = useSort();
  return (
    <>
      <FacetList field="colour" />
      <button onClick={() => sort.toggle('price', 'desc')}>Dearest</button>
      <p>{`first ${String(query.items[0]?.id)} of ${pages.total}, ${sizes.values.length} sizes, up to ${prices.max}`}</p>
    </>
  );
}

it.each([Rows, Dashboard])('$name is compiled', (component) => {
  expect(String(component)).toMatch(/\$\[\d+\]/);
});

it('updates its rows on scroll', async () => {
  await renderInShop(<Rows />, withRows(1000));
  expect(screen.getByText('row 0')).toBeInTheDocument();
  fireEvent.scroll(screen.getByRole('list'), { target: { scrollTop: 500 * 40 } });
  expect(await screen.findByText('row 500', {}, { timeout: 10_000 })).toBeInTheDocument();
  expect(screen.queryByText('row 0')).toBeNull();
});

it('follows every change through the hooks', async () => {
  await renderInShop(<Dashboard />);
  expect(screen.getByText('first 1 of 6, 3 sizes, up to 2012')).toBeInTheDocument();
  fireEvent.click(screen.getByRole('checkbox', { name: /red/ }));
  expect(await screen.findByText('first 1 of 3, 2 sizes, up to 180')).toBeInTheDocument();
  fireEvent.click(screen.getByText('Dearest'));
  expect(await screen.findByText('first 3 of 3, 2 sizes, up to 180')).toBeInTheDocument();
});
