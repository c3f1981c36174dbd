import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { projectRoot } from '../../scripts/entries.ts';
import { readPublicSurface } from '../../scripts/public-surface.ts';

const names = readPublicSurface();
const pathOf = ({ owner, name }) => (owner ? `${owner}.${name}` : name);

function listOf(names) {
  const lines = [];
  let last = {};
  for (const each of names) {
    if (each.entry !== last.entry) lines.push(`\n# ${each.entry}`);
    if (!each.owner) lines.push(`${each.kind} ${each.name}`);
    else {
      if (each.owner !== last.owner) lines.push(`  ${each.owner}:`);
      lines.push(`${lines.pop()} ${each.name}${each.kind === 'optional' ? '?' : ''}`);
    }
    last = each;
  }
  return `${lines.join('\n').trim()}\n`;
}

// A release keeps every name in this list for good. After adding one, run vitest with --update.
test('the exports and their members are those of the list', async () => {
  await expect(listOf(names)).toMatchFileSnapshot('exports.txt');
});

test('every export and member has JSDoc', () => {
  const bare = names.filter(({ kind, description }) => kind !== 'literal' && !description);
  expect([
    ...new Set(bare.map(({ file, name }) => `${relative(projectRoot, file)}: ${name}`)),
  ]).toEqual([]);
});

test('no export or member is `any`', () => {
  expect(names.filter(({ isAny }) => isAny).map(pathOf)).toEqual([]);
});

test('the manual names every export that exists at run time', () => {
  const folder = join(projectRoot, 'docs');
  const pages = readdirSync(folder).filter((file) => file.endsWith('.md'));
  const words = new Set(
    pages.flatMap((file) => readFileSync(join(folder, file), 'utf8').match(/\w+/g)),
  );
  expect(
    names.filter(({ kind, name }) => kind === 'value' && !words.has(name)).map(pathOf),
  ).toEqual([]);
});
