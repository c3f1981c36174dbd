import { useFormat } from 'lyra-react';
import { expect, it } from 'vitest';
import { renderInShop } from '../support/shop.tsx';

it("writes a record's values as the controls do", async () => {
  const fields = { price: { format: (price) => `$${price}` } };
  const { current: format } = await renderInShop(useFormat, { fields });
  expect([
    format('price', 5),
    format('day', '2020-01-02'),
    format('ok', true),
    format('size', undefined),
  ]).toEqual(['$5', 'Jan 2, 2020', 'Yes', 'No value']);
});
