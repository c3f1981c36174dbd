import { join } from 'node:path';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { sourceAliases } from '../scripts/entries.ts';

export default defineConfig({
  // Each page is an HTML file of its own, so a missing bundle is a 404 and not the first page.
  appType: 'mpa',
  plugins: [react()],
  resolve: { alias: sourceAliases },
  // `npm start` serves a production build: React's development build would slow every answer.
  build: {
    rolldownOptions: {
      input: ['index.html', 'flights.html'].map((page) => join(import.meta.dirname, page)),
      checks: { moduleLevelDirective: false, bundlerTimings: false },
    },
  },
  preview: { port: 5173 },
  // Only the worker imports it, so Vite would find it late and reload the page.
  optimizeDeps: { include: ['comlink'] },
});
