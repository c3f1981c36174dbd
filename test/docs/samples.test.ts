import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { entries, projectRoot } from '../../scripts/entries.ts';
import { readPublicSurface } from '../../scripts/public-surface.ts';
import { PAGES, samplesOf } from './samples.ts';

// What a sample in docs/ may take as given, besides the package's exports. The README's stand alone.
const GIVEN = {
  City: 'interface City { name: string; country: string; kind: string; population: number }',
  Port: 'interface Port { name: string; berths: number }',
  bundle: "declare const bundle: import('lyra-react/engine').LyraBundle;",
  client: "declare const client: import('lyra-react/client').LyraClient;",
  filter: "declare const filter: import('lyra-react').LyraFilter;",
  items: 'declare const items: [{ name: string }];',
  matches: "declare const matches: [import('lyra-react').TextMatch] | undefined;",
  download: 'declare function download(rows: unknown): void;',
  MyButton: 'declare function MyButton(): null;',
  readFile: "import { readFile } from 'node:fs/promises';",
  writeFile: "import { writeFile } from 'node:fs/promises';",
};

const AMBIENT = "declare module 'terser-webpack-plugin';";

const exported = readPublicSurface().filter(({ owner }) => !owner);
const imports = exported
  .toReversed()
  .map(({ entry, kind, name }) => [
    name,
    `import ${kind === 'type' ? 'type ' : ''}{ ${name} } from '${entry}';`,
  ]);
const declarations = Object.entries({ ...Object.fromEntries(imports), ...GIVEN });

/** The sample as a module, with its first line as the module's second. */
function moduleOf({ page, code }) {
  const isDeclared = (name) =>
    new RegExp(
      `(import[^;]*?|(const|function|interface) )\\b${name}\\b|const [{[][^=]*\\b${name}\\b`,
    ).test(code);
  const given = declarations.filter(
    ([name]) => page !== 'README.md' && new RegExp(`\\b${name}\\b`).test(code) && !isDeclared(name),
  );
  const head = `export {}; ${given.map(([, declaration]) => declaration).join(' ')}`;
  return code.startsWith('<') ? `${head} <>\n${code}</>;` : `${head}\n${code}`;
}

/** A first line such as `// page.tsx` names the file, so that the page's other samples can import it. */
function fileOf({ page, line, language, code }) {
  const name = /^\/\/ (\w+\.[jt]sx?)\b/.exec(code)?.[1];
  return join(page, name ?? `line-${line}.${language}`);
}

function compile(samples) {
  mkdirSync(join(projectRoot, '.cache'), { recursive: true });
  const folder = mkdtempSync(join(projectRoot, '.cache/samples-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const sample of samples) {
    const file = join(folder, fileOf(sample));
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, moduleOf(sample));
  }
  const paths = Object.entries(entries).map(([specifier, file]) => [specifier, [file]]);
  const compilerOptions = {
    allowJs: true,
    declaration: false,
    noUnusedLocals: false,
    rewriteRelativeImportExtensions: false,
    paths: Object.fromEntries(paths),
  };
  const include = ['**/*', join(projectRoot, 'src/vite/client.d.ts')];
  const config = { extends: join(projectRoot, 'tsconfig.json'), compilerOptions, include };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));
  writeFileSync(join(folder, 'ambient.d.ts'), AMBIENT);
  const tsc = join(projectRoot, 'node_modules/typescript/bin/tsc');
  const { status, stdout } = spawnSync(process.execPath, [tsc], { cwd: folder, encoding: 'utf8' });
  return { status, stdout };
}

const samples = PAGES.flatMap(samplesOf);
// Registering a record type changes the types of a whole program.
const registers = ({ code }) => code.includes('interface Register');

test.each([
  ['register no record type', samples.filter((sample) => !registers(sample))],
  ['register a record type', samples.filter(registers)],
])('the samples that %s compile', (_, some) => {
  expect(some).not.toEqual([]);
  expect(compile(some)).toEqual({ status: 0, stdout: '' });
});

test('a sample with a wrong prop does not compile', () => {
  const sample = {
    page: 'docs/wrong.md',
    line: 1,
    language: 'tsx',
    code: '<FacetList feild="a" />',
  };
  expect(compile([sample]).stdout).toContain('feild');
});
