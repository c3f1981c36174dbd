import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectRoot } from '../../scripts/entries.ts';

export const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(projectRoot, 'docs'))
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
];

export const readPage = (page) => readFileSync(join(projectRoot, page), 'utf8');

/** A page's JavaScript and TypeScript blocks, each with the line of its opening fence. */
export function samplesOf(page) {
  const text = readPage(page);
  return Array.from(text.matchAll(/^ *```([jt]sx?)\n([^]*?)^ *```$/gm), (block) => ({
    page,
    language: block[1],
    code: block[2],
    line: text.slice(0, block.index).split('\n').length,
  }));
}
