import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { entries } from '../../scripts/entries.ts';
import { buildEntry } from './build-entry.ts';

const root = inject('appRoot');
const { resolve } = createRequire(join(root, 'package.json'));
const read = (specifier) => readFileSync(resolve(specifier), 'utf8');
const modules = Object.keys(entries).filter((specifier) => !/\.(js|css)$/.test(specifier));

function runNode(code) {
  return execFileSync(process.execPath, ['--eval', code], { cwd: root, encoding: 'utf8' }).trim();
}

/** The files that an app loads up front when it imports one name from the main entry. */
async function filesLoadedWith(name) {
  const output = await buildEntry(`export { ${name} } from 'lyra-react';`);
  const [entry] = output;
  return output
    .filter((file) => file.type === 'chunk')
    .filter((chunk) => chunk === entry || entry.imports.includes(chunk.fileName))
    .flatMap((chunk) => chunk.moduleIds)
    .join('\n');
}

test('the package exports the entries of the source, and no others', () => {
  const { exports } = JSON.parse(read('lyra-react/package.json'));
  const exported = Object.keys(exports).map((path) => path.replace('.', 'lyra-react'));
  expect(exported).toEqual([
    ...Object.keys(entries),
    'lyra-react/vite/client',
    'lyra-react/package.json',
  ]);
});

test.each(modules)('Node can require %s, and gets the names of the source', async (specifier) => {
  const names = runNode(`console.log(JSON.stringify(Object.keys(require('${specifier}'))))`);
  expect(JSON.parse(names).sort()).toEqual(Object.keys(await import(entries[specifier])).sort());
});

test('only the React entry is marked "use client"', () => {
  const marked = modules.filter((specifier) => /^['"]use client['"]/.test(read(specifier)));
  expect(marked).toEqual(['lyra-react']);
});

test('the ready-made worker is one file with no imports', () => {
  expect(read('lyra-react/worker.js')).not.toMatch(/\bimport\s*[({*"'`]|\bimportScripts\b/);
});

test('the package renders on a server', () => {
  const html = runNode(`
    const { createElement } = require('react');
    const { LyraProvider, FacetList } = require('lyra-react');
    const facet = createElement(FacetList, { field: 'colour' });
    const app = createElement(LyraProvider, { src: '/products.lyra' }, facet);
    console.log(require('react-dom/server').renderToString(app));
  `);
  expect(html).toContain('<fieldset');
});

test('the provider alone brings no component, virtualizer or engine', async () => {
  const files = await filesLoadedWith('LyraProvider');
  expect(files).toContain('dist/react/provider/');
  expect(files).not.toMatch(/facet-list|range-slider|result-list|@tanstack|dist\/engine\//);
});
