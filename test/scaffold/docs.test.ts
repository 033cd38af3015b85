import { join } from 'node:path';
import { expect, it } from 'vitest';
import { read, repoRoot, scratch } from '../support/files.js';
import { run } from '../support/process.js';
import { bashes } from '../support/shells.js';
import { passingTests, scaffold } from './support.js';

const blocks = (page, language) =>
  [...read(repoRoot, 'docs', page).matchAll(new RegExp(`^\`{3}${language}\\b.*\\n([^]*?)^\`{3}`, 'gm'))]
    .map(([, code]) => code)
    .join('\n');

it.each(bashes)('the tests in testing.md pass in $name', async ({ env }) => {
  const template = scratch({ app: blocks('testing.md', 'bash'), 'test/app.bats': blocks('testing.md', 'bats') });
  expect(passingTests((await scaffold({ template })).root, env)).toBe(3);
});

it('the template in templates.md gives a working app', async () => {
  const { root } = await scaffold({ template: scratch({ 'app.hbs': blocks('templates.md', 'handlebars') }) });
  expect(run(join(root, 'ship'), ['about']).stdout).toBe('This is ship\n');
});
