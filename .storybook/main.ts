import type { StorybookConfig } from '@storybook/react-vite';
import { mergeConfig, type Plugin } from 'vite';
import { sourceAliases } from '../scripts/entries.ts';
import { readReference } from './read-reference.ts';

const REFERENCE = 'virtual:reference';

const reference: Plugin = {
  name: 'reference',
  resolveId: (id) => (id === REFERENCE ? `\0${REFERENCE}` : null),
  load: (id) =>
    id === `\0${REFERENCE}` ? `export default ${JSON.stringify(readReference())}` : null,
};

const config: StorybookConfig = {
  framework: '@storybook/react-vite',
  stories: ['../stories/*.mdx', '../stories/**/*.stories.tsx'],
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y', '@storybook/addon-vitest'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  typescript: { reactDocgen: false },
  viteFinal: (vite) =>
    mergeConfig(vite, {
      plugins: [reference],
      resolve: { alias: sourceAliases },
      // "Show code" prints the components' names.
      build: { minify: false },
    }),
};

export default config;
