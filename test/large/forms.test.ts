import { copyFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { makeApp, shellapp } from '../support/app.js';
import { read, repoRoot, scratch } from '../support/files.js';
import { lacks, run } from '../support/process.js';
import { shells } from '../support/shells.js';

const source = read(repoRoot, 'test/large/depot.sh');

const table = [
  [['store', 'bolts'], 0, 'bolts x1 on low in north\n'],
  [['s', 'nuts', '-n', '08', '--shelf=high', '--site', 'south'], 0, 'nuts x8 on high in south\n'],
  [['store', 'Bolts'], 2, 'Bolts'],
  [['store', 'bolts', '--shelv', 'low'], 2, '--shelf'],
  [['store'], 2, '<item>'],
  [['label', 'a b', '*'], 0, '[A B]\n[*]\n'],
  [['form'], 0, '## @option --fake\n__fake() {\n\n\n# >>> shellapp\nsource "$SELF_DIR/none.sh"\nsite north\n'],
  [['fake'], 2, 'fake'],
  [['stock', 'count'], 0, 'site north\ncounted by stock count\n'],
  [['stock-count'], 0, 'the other one\n'],
  [['stock'], 0, 'count'],
  [['raw', '-x', '--', 'y z'], 7, '<-x><--><y z>'],
  [['--help'], 0, 'Paperwork'],
  [['store', '--help'], 0, 'Put an item on a shelf.'],
  [['--list'], 0, 'label\n'],
  [['--version'], 0, 'depot 2.0.0\n'],
];

const forms = {};

beforeAll(() => {
  forms.single = makeApp(source, { name: 'depot' }).path;
  const { path, dir } = makeApp(source, { name: 'depot' });
  expect(shellapp(['split', path])).toMatchObject({ status: 0 });
  expect(shellapp(['build', path])).toMatchObject({ status: 0, stderr: '' });
  forms.split = path;
  forms.built = join(scratch(), 'depot');
  copyFileSync(join(dir, 'dist/depot'), forms.built);
});

describe.each(shells)('the single, split and built form under $name', ({ bash, env }) => {
  it.each(table)('%j', (args, status, text) => {
    const [single, split, built] = Object.values(forms).map((path) => run(bash, [path, ...args], { env, cwd: '/' }));
    expect(single.status).toBe(status);
    expect(single.stdout + single.stderr).toContain(text);
    expect(split).toEqual(single);
    expect(built).toEqual(single);
  });

  it.each(['single', 'split', 'built'])('runs the %s form through an applet link, and when sourced', (form) => {
    const link = join(scratch(), 'label');
    symlinkSync(forms[form], link);
    expect(run(link, ['x'], { env }).stdout).toBe('[X]\n');
    expect(run(bash, ['-c', 'source "$1" && run_cmd label y', '-', forms[form]], { env }).stdout).toBe('[Y]\n');
  });

  it('runs the built form from a pipe', () => {
    expect(run(bash, ['-s', '--', 'label', 'x'], { env, input: read(forms.built) }).stdout).toBe('[X]\n');
  });
});

it('builds the very file that was split', () => {
  expect(read(forms.built)).toBe(read(forms.single));
});

it.skipIf(lacks('shellcheck')).each(['single', 'split'])('keeps the %s form clean under ShellCheck', (form) => {
  expect(run('shellcheck', ['-x', '-a', forms[form]], { cwd: '/' })).toMatchObject({ status: 0, stdout: '' });
});
