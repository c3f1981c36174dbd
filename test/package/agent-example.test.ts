import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { projectRoot } from '../../scripts/entries.ts';

const page = readFileSync(join(projectRoot, 'docs/agent-tools.md'), 'utf8');
const block = (language) => page.split(`\`\`\`${language}\n`)[1].split('```')[0];

test('the example of the agent tools prints what its page says', () => {
  const file = join(inject('appRoot'), 'agent.mjs');
  writeFileSync(file, block('js'));
  const env = { ...process.env, FORCE_COLOR: '0' };
  expect(execFileSync(process.execPath, [file], { encoding: 'utf8', env })).toBe(block('text'));
});
