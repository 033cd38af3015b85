// test/fixtures/format-1 is a project as the first release wrote it. Every later release must take it as it is.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { shellapp } from '../support/app.js';
import { repoRoot, scratch, snapshot } from '../support/files.js';
import { lacks, run } from '../support/process.js';
import { shells } from '../support/shells.js';
import { expectResult, shows, usage } from '../support/transcripts.js';

function frozenProject() {
  const dir = scratch();
  cpSync(join(repoRoot, 'test/fixtures/format-1'), dir, { recursive: true });
  return dir;
}

const rows = [
  [
    'd api w1 -p 81 -vt a',
    'deploy api to staging:81 in eu-west-1\nhosts=1 tags=1 force=false dry_run=false verbose=1\n',
  ],
  ['release API -y --no-notes', shows(/^db migrate: up to latest\ndeploy api to prod:.*\nstable notes=false\n$/s)],
  ['release api', { status: 1, stderr: ['Release now?', 'release failed with status 1'] }],
  ['deploy api --env moon', usage("'moon'")],
  ['exec -u root ls -l', '[root][ls][-l]\n'],
  ['echo -n', '<-n>\n'],
  ['help release', shows('Migrate, then deploy.')],
  ['--_complete deploy --env p', shows(':shellapp words\nstaging\nprod\n')],
];

const authored = (dir) =>
  Object.entries(snapshot(dir)).map(([path, text]) => [
    path,
    text?.replace(/^.*>>> shellapp[^]*?<<< shellapp.*\n/gm, ''),
  ]);

test.each(shells)('a format-1 project runs the same before and after a sync under $name', (shell) => {
  const dir = frozenProject();
  const runRows = () => {
    for (const [words, expected] of rows)
      expectResult(run(shell.bash, ['ship', ...words.split(' ')], { cwd: dir, env: shell.env }), expected);
  };
  runRows();
  expect(shellapp(['sync'], { cwd: dir }).status).toBe(0);
  runRows();
});

test.skipIf(lacks('make'))("a format-1 project syncs without --force, and keeps all that is the author's", () => {
  const dir = frozenProject();
  const before = authored(dir);
  expect(shellapp(['sync'], { cwd: join(dir, 'docs') })).toMatchObject({ status: 0, stderr: '' });
  expect(authored(dir)).toEqual(expect.arrayContaining(before));
  expect(shellapp(['sync', '--check'], { cwd: dir }).status).toBe(0);
  expectResult(run('make', ['-s', 'mine', 'db-migrate'], { cwd: dir }), 'mine\ndb migrate: up to latest\n');
});
