import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { projectRoot } from '../../scripts/entries.ts';
import { PAGES, readPage } from './samples.ts';

const anchorsOf = (page) =>
  Array.from(readPage(page).matchAll(/^#+ (.*)/gm), ([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test.each(PAGES)('the links and source paths in %s lead somewhere', (page) => {
  const text = readPage(page);
  const links = Array.from(text.matchAll(/\]\((?!https?:)([^)\s#]*)(?:#([^)]+))?\)/g));
  const brokenLinks = links.filter(([, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page;
    return (
      !existsSync(join(projectRoot, target)) || (anchor && !anchorsOf(target).includes(anchor))
    );
  });
  const paths = Array.from(text.matchAll(/`((?:src|test|stories|scripts|bench)\/[\w./-]+)`/g));
  const brokenPaths = paths.filter(([, path]) => !existsSync(join(projectRoot, path)));
  expect([...brokenLinks, ...brokenPaths].map(([written]) => written)).toEqual([]);
});

test('the README lists every page of the manual', () => {
  const unlisted = PAGES.slice(1).filter((page) => !readPage('README.md').includes(`](${page})`));
  expect(unlisted).toEqual([]);
});
