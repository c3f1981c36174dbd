import { transformSync } from '@babel/core';
import { fireEvent, screen } from '@testing-library/react';
import { createElement } from 'react';
import { c } from 'react/compiler-runtime';
import { expect, it } from 'vitest';
import { useVirtualResults } from '../../../src/index.ts';
import { withRows } from '../components/numbered-client.ts';
import { renderInShop } from '../components/shop.tsx';

const APP = `function Rows() {
  const { rows, scrollProps, contentProps } = useVirtualResults({ itemSize: 40 });
  const children = rows.map(({ key, item, props }) => h('div', { key, ...props }, item && 'row ' + item.id));
  return h('div', scrollProps, h('div', contentProps, children));
}`;

it('updates its rows on scroll in an app built with React Compiler', async () => {
  const plugins = [['babel-plugin-react-compiler', { compilationMode: 'all' }]];
  const { code } = transformSync(APP, {
    plugins,
    filename: 'rows.js',
    configFile: false,
    babelrc: false,
  });
  expect(code).toMatch(/_c\(\d+\)/);
  const body = `${code.replace(/^import .*/, '')}; return Rows;`;
  // oxlint-disable-next-line no-new-func, typescript/no-implied-eval -- runs the compiler's output
  const Rows = new Function('_c', 'h', 'useVirtualResults', body)(
    c,
    createElement,
    useVirtualResults,
  );

  await renderInShop(<Rows />, withRows(1000));
  expect(screen.getByText('row 0')).toBeInTheDocument();
  fireEvent.scroll(screen.getByRole('list'), { target: { scrollTop: 500 * 40 } });
  expect(await screen.findByText('row 500')).toBeInTheDocument();
  expect(screen.queryByText('row 0')).toBeNull();
});
