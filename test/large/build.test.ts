import { chmodSync, copyFileSync, mkdirSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { planBuild } from '../../lib/project/build.js';
import { configText } from '../../lib/project/find.js';
import { planSync } from '../../lib/project/sync.js';
import { applyChanges } from '../../lib/project/write.js';
import { makeApp, shellapp, strict } from '../support/app.js';
import { read, scratch, snapshot } from '../support/files.js';
import { run } from '../support/process.js';
import { bashes } from '../support/shells.js';

const a = 'source "$SELF_DIR/a.sh"';
const b = 'source "$SELF_DIR/b.sh"';
const go = '__go() { echo "went ${n-}"; }\n';

describe('the built file behaves as its sources do', () => {
  it.each([
    ['a shebang and no final newline', `${a}\n${go}`, { 'a.sh': '#!/bin/bash\nn=1' }, 'went 1\n'],
    ['a last line that is continued', `${a}\n${go}`, { 'a.sh': 'n=1 \\\n' }, 'went 1\n'],
    ['a heredoc that ends the file', `${a}\n${go}`, { 'a.sh': 'cat <<E\n## x\n# @off\nE' }, '## x\n# @off\nwent \n'],
    ['an empty file, twice', `${a}\n${a}\n${go}`, { 'a.sh': '' }, 'went \n'],
    ['nested files', `${a}\n`, { 'a.sh': `${b}\nn+=a\n`, 'b.sh': `n=b\n${go}` }, 'went ba\n'],
    ['shared lines', `n=0; ${a}; ${b}; n+=z # end\n${go}`, { 'a.sh': 'n+=a # x', 'b.sh': 'n+=b' }, 'went 0abz\n'],
    ['a comment after the line', `  ${a} ## not a docstring\n${go}`, { 'a.sh': 'n=1\n' }, 'went 1\n'],
    ['a file sourced twice', `${a}\n${a}\n`, { 'a.sh': `## Size\nsize=1\nn+=x\n## Go.\n${go}` }, 'went xx\n'],
    ['a docstring above the line', `## The app.\n${a}\n`, { 'a.sh': go }, 'went \n'],
    ['loose comments', `${a}\n${go}`, { 'a.sh': '## Not the app.\n\nn=1\n### No heading\n## Not go.\n' }, 'went 1\n'],
    ['a fenced block that ends a file', `${a}\n${go}`, { 'a.sh': '# $$$\n# Not go.\n# $$$\n' }, 'went \n'],
    ['a return inside a function', `${a}\n${go}`, { 'a.sh': 'f() { return 0; }\nf\n' }, 'went \n'],
    [
      'styles on both sides of # @off',
      `# @ui A=31m\n${b}\n# @ui C=33m\n# @off\n${a}\n__go() { echo "$A$B$C\${D-}"; }\n`,
      { 'a.sh': '# @ui B=32m A=35m\n# @off\n# @ui D=34m\n', 'b.sh': '# @off\n' },
      '\x1b[35m\x1b[32m\x1b[33m\n',
    ],
  ])('with %s', (_, source, files, stdout) => {
    const app = makeApp(source, { files });
    const { path, changes } = planBuild({ script: app.path });
    applyChanges(changes);
    expect(planSync({ script: path })).toMatchObject({ app: { split: false }, changes: [], problems: [] });
    const alone = join(scratch(), 'app');
    copyFileSync(path, alone);
    for (const shell of bashes) {
      const env = { ...shell.env, FORCE_COLOR: '1' };
      expect(run(alone, ['go'], { env })).toEqual({ status: 0, stdout, stderr: '' });
      expect(app.run(shell, ['go'], { env }).stdout).toBe(stdout);
      expect(run(alone, ['--help'], { env })).toEqual(app.run(shell, ['--help'], { env }));
    }
  });
});

describe('shellapp build', () => {
  it('reports lines, bytes and library functions, from sources that it leaves alone', () => {
    const files = {
      'bin/app': `${a}\n`,
      'bin/a.sh': '__go() { str::upper é; }\r\n',
      '.yo-rc.json': configText('bin/app'),
    };
    const dir = scratch(files);
    const before = snapshot(dir);
    const result = shellapp(['build'], { cwd: dir });
    const text = read(dir, 'dist/app');
    const size = `${text.split('\n').length - 1} lines, ${Buffer.byteLength(text)} bytes`;
    expect(result).toEqual({
      status: 0,
      stdout: `built dist/app: ${size}, 1 library function\n  str::upper\n`,
      stderr: '',
    });
    expect(text).toMatch(/^#!\/usr\/bin\/env bash\n/);
    expect(snapshot(dir)).toMatchObject(before);

    const { mtimeMs } = statSync(join(dir, 'dist/app'));
    expect(shellapp(['build'], { cwd: dir })).toEqual(result);
    expect(statSync(join(dir, 'dist/app')).mtimeMs).toBe(mtimeMs);
  });

  it('copies an app of one file, and makes the copy executable again', () => {
    const { dir, path } = makeApp(go);
    shellapp(['build', path]);
    chmodSync(join(dir, 'dist/app'), 0o644);
    expect(shellapp(['build', path]).stdout).toContain('0 library functions');
    expect(read(dir, 'dist/app')).toBe(read(path));
    expect(run(join(dir, 'dist/app'), ['go']).stdout).toBe('went \n');
  });

  it('warns of each line that finds files by its own place', () => {
    const lines = [
      'if [[ -f $SELF_DIR/local.sh ]]; then source "$SELF_DIR/local.sh"; fi',
      'here=${BASH_SOURCE[0]%/*}',
      'f() { cd "$(dirname "$0")"; }',
      'g() { cat <<E; }',
      '${SELF_DIR}/data',
      'E',
      `h() { echo '$SELF_DIR' "$SELF_DIRECTORY" "$SELF_PATH" "$0"; } # $SELF_DIR`,
    ];
    const { path } = makeApp(`## @dotenv $SELF_DIR/.env\n\n${a}\n${go}`, { files: { 'a.sh': lines.join('\n') } });
    const { status, stderr } = shellapp(['build', 'app'], { cwd: join(path, '..') });
    expect(status).toBe(0);
    expect(stderr.match(/^[\w.]+(:\d+)?(?=.*: warning: )/gm)).toEqual(['a.sh:1', 'a.sh:2', 'a.sh:3', 'a.sh:5', 'app']);
  });

  const linkToSource = (dir) => {
    shellapp(['sync', 'app'], { cwd: dir });
    mkdirSync(join(dir, 'dist'));
    symlinkSync('../app', join(dir, 'dist/app'));
  };

  it.each([
    ['a top-level return', { app: a, 'a.sh': '\n[[ -z ${n-} ]] || return 0\n' }, /^a\.sh:2:19: error: this return/],
    ['a heredoc on the line', { app: `cat <<E; ${a}\nx\nE\n`, 'a.sh': go }, /^app:4:10: error: .*heredoc/],
    [
      'two stray fences that would pair',
      { app: `# $$$\n### Head\n${a}`, 'a.sh': `# $$$\n${go}` },
      /would change the command "go"/,
    ],
    ['a file of the author in the way', { app: go, 'dist/app': 'mine\n' }, /^dist\/app: error: .*not an earlier build/],
    ['a link to the source in the way', { app: a, 'a.sh': go }, /not an earlier build/, linkToSource],
  ])('refuses %s, and writes nothing', (_, files, message, prepare = () => {}) => {
    const dir = scratch({ ...files, app: strict + files.app });
    prepare(dir);
    const before = snapshot(dir);
    expect(shellapp(['build', 'app'], { cwd: dir })).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(message),
    });
    expect(snapshot(dir)).toEqual(before);
  });
});
