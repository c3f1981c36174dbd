import type { Preview } from '@storybook/react-vite';
import { createElement, lazy, Suspense } from 'react';
import { withProducts } from '../stories/support/with-products.tsx';
import { withTheme } from '../stories/support/with-theme.tsx';
import { showCode } from './show-code.ts';

// Lazy, so that the tests do not load it.
const DocsPage = lazy(() => import('./docs-page.tsx'));

const preview: Preview = {
  tags: ['autodocs'],
  decorators: [withProducts, withTheme],
  parameters: {
    // Every story is also a test, which an axe violation fails.
    a11y: { test: 'error' },
    docs: {
      page: () => createElement(Suspense, null, createElement(DocsPage)),
      source: { excludeDecorators: true, transform: showCode },
    },
    options: { storySort: { order: ['Introduction', 'Components', 'Hooks', 'Recipes'] } },
  },
};

export default preview;
