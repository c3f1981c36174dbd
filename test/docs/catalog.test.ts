import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readReference } from '../../.storybook/read-reference.ts';
import { projectRoot } from '../../scripts/entries.ts';

// Components and hooks: the plain functions have no page.
const references = readReference().filter(({ name }) => /^(use)?[A-Z]/.test(name));
const folder = join(projectRoot, 'stories');
const files = readdirSync(folder, { recursive: true, encoding: 'utf8' })
  .filter((path) => path.endsWith('.stories.tsx'))
  .map((path) => readFileSync(join(folder, path), 'utf8'));

test.each(references)('$name has a page with a description and every state', (reference) => {
  const isHook = reference.name.startsWith('use');
  const title = `title: '${isHook ? 'Hooks' : 'Components'}/${reference.name}'`;
  const file = files.find((text) => text.includes(title)) ?? '';
  const stories = [...file.matchAll(/^export const (\w+)/gm)].map(([, name]) => name);
  const wanted = [...(isHook ? [] : ['Bare']), 'Themed', 'Custom', 'Loading', 'Empty', 'Failed'];
  expect(stories).toEqual(expect.arrayContaining(wanted));
  expect(reference.description).not.toBe('');
});

test("a table holds the source's JSDoc, and none of the element's own props", () => {
  const { parameters, parts } = references.find(({ name }) => name === 'FacetList');
  const [{ members }] = parameters;
  expect(members).toContainEqual({
    name: 'field',
    type: 'string',
    isRequired: true,
    default: undefined,
    description: 'The facet to list.',
  });
  expect(members.find(({ name }) => name === 'limit').default).toBe('10');
  expect(members.map(({ name }) => name)).not.toContain('onClick');
  expect(parts.map(({ name }) => name)).toContain('FacetList.Item');
});
