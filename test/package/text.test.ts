import { join } from 'node:path';
import { build, type Rolldown } from 'vite';
import { expect, inject, test } from 'vitest';

const root = inject('appRoot');

/** The code that an app ships when it imports one name from the packed text entry. */
async function codeShippedWith(name) {
  const { output } = (await build({
    root,
    configFile: false,
    logLevel: 'error',
    plugins: [
      {
        name: 'entry',
        resolveId: (id) => (id === 'app-entry' ? join(root, 'app-entry.js') : null),
        load: (id) =>
          id.endsWith('app-entry.js') ? `export { ${name} } from 'lyra-react/text';` : null,
      },
    ],
    build: {
      write: false,
      rolldownOptions: { input: 'app-entry', preserveEntrySignatures: 'strict' },
    },
  })) as Rolldown.RolldownOutput;
  return output[0].code;
}

const SIGNS = { stemmer: 'ational', stopList: 'yourselves', splitter: 'sc=Han', map: 'atPrefix' };

test.each([
  ['english', ['stemmer', 'stopList', 'splitter']],
  ['standard', ['splitter']],
  ['createAnalyzer', ['splitter']],
  ['highlight', ['splitter']],
  ['SearchableMap', ['map']],
  ['boundedLevenshtein', []],
])('%s brings only %j', async (name, parts) => {
  const code = await codeShippedWith(name);
  expect(Object.keys(SIGNS).filter((part) => code.includes(SIGNS[part]))).toEqual(parts);
});
