import { join } from 'node:path';
import { build, type Rolldown } from 'vite';
import { inject } from 'vitest';

/** The files that the app ships when this code is its entry. The entry's chunk comes first. */
export async function buildEntry(code) {
  const root = inject('appRoot');
  const { output } = (await build({
    root,
    configFile: false,
    logLevel: 'error',
    plugins: [
      {
        name: 'entry',
        resolveId: (id) => (id === 'app-entry' ? join(root, 'app-entry.js') : null),
        load: (id) => (id.endsWith('app-entry.js') ? code : null),
      },
    ],
    build: {
      write: false,
      rolldownOptions: { input: 'app-entry', preserveEntrySignatures: 'strict' },
    },
  })) as Rolldown.RolldownOutput;
  return output;
}
