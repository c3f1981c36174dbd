import type { Preview } from '@storybook/react-vite';
import { withProducts } from '../stories/support/with-products.tsx';
import { withTheme } from '../stories/support/with-theme.tsx';

const preview: Preview = {
  tags: ['autodocs'],
  decorators: [withProducts, withTheme],
  parameters: {
    // Every story is also a test, which an axe violation fails.
    a11y: { test: 'error' },
    docs: { source: { excludeDecorators: true } },
    options: { storySort: { order: ['Introduction', 'Components', 'Hooks', 'Recipes'] } },
  },
};

export default preview;
