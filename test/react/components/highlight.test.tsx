import { fireEvent, render, screen, waitFor } from '@testing-library/react';
import { expect, it } from 'vitest';
import { Highlight, ResultList, SearchBox } from '../../../src/index.ts';
import { searchable } from './search-shop.ts';
import { part, parts, renderInShop } from './shop.tsx';

const marks = () => parts('highlight-mark').map((mark) => mark.textContent);

it("marks the original letters of a row's fields, and follows the search", async () => {
  await renderInShop(
    <>
      <SearchBox />
      <ResultList>
        {(item, { match }) => (
          <p title={match?.words.join()}>
            <Highlight text={item.name} /> in <Highlight field="maker.towns" />
          </p>
        )}
      </ResultList>
    </>,
    searchable,
  );
  const type = (value) => fireEvent.change(screen.getByRole('searchbox'), { target: { value } });
  type('cafe lodz berg');
  await waitFor(() => expect(marks()).toEqual(['Café', 'Łódź', 'Bergen']));
  expect(screen.getByRole('listitem')).toHaveTextContent('Café Łódź mug in Oslo, Bergen');
  type('mug');
  await waitFor(() => expect(marks()).toEqual(['mug']));
  expect(screen.getByTitle('mug')).toBeInTheDocument();
  type('');
  await waitFor(() => expect(marks()).toEqual([]));
});

it('needs no provider, and keeps markup as text', () => {
  render(<Highlight text="<img src=x> toy" words={['toy']} />);
  expect(part('highlight').textContent).toBe('<img src=x> toy');
  expect([...part('highlight').children].map(({ localName }) => localName)).toEqual(['mark']);
});

it('cuts a snippet round the match', () => {
  const filler = 'lorem ipsum '.repeat(50);
  render(<Highlight text={`${filler}needle ${filler}`} words={['needle']} snippet={40} />);
  expect(part('highlight').textContent).toMatch(/^….{20,40}…$/);
  expect(marks()).toEqual(['needle']);
});
