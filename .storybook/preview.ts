import type { Preview } from '@storybook/react-vite';

const preview: Preview = {
  tags: ['autodocs'],
  parameters: {
    // Every story is also a test, which an axe violation fails.
    a11y: { test: 'error' },
  },
};

export default preview;
