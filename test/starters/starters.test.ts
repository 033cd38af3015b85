import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { shellapp } from '../support/app.js';
import { repoRoot, scratch } from '../support/files.js';
import { lacks, run } from '../support/process.js';
import { shells } from '../support/shells.js';

const bats = join(repoRoot, 'node_modules/bats/bin/bats');

describe.each(['minimal', 'toolbox', 'tasks'])('the %s starter', (template) => {
  let cwd;

  beforeAll(() => {
    cwd = join(scratch(), 'my-kit');
    expect(shellapp(['new', cwd, '--template', template, '--yes'])).toMatchObject({ status: 0 });
  });

  it.each(shells)('passes its own tests under $name', ({ env }) => {
    const { status, stdout, stderr } = run(bats, ['--tap', 'test/my-kit.bats'], { cwd, env });
    expect(stdout).toMatch(/^ok 2 /m);
    expect(status, stdout + stderr).toBe(0);
  });

  it.each(['check', 'format --check', 'sync --check', 'build'])('gives shellapp %s nothing to say', (words) => {
    expect(shellapp(words.split(' '), { cwd })).toMatchObject({
      status: 0,
      stderr: '',
      stdout: expect.not.stringContaining('warning'),
    });
  });

  it.skipIf(lacks('shellcheck'))('is clean under ShellCheck', () => {
    expect(run('shellcheck', ['my-kit', 'test/my-kit.bats'], { cwd })).toMatchObject({ status: 0, stdout: '' });
  });
});
