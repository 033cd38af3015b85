import * as fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { applyChanges } from '../../lib/project/write.js';
import { binary, shellapp } from '../support/app.js';
import { read, scratch, snapshot } from '../support/files.js';
import { run } from '../support/process.js';
import { command, errorsOf, project, sample, sync, synced } from './support.js';

const hook = new URL('interfere.js', import.meta.url).href;
const syncWith = (cwd, env) => run(process.execPath, ['--import', hook, binary, 'sync'], { cwd, env });
const isRoot = process.getuid() === 0;
const nobody = 65534;

/** A project in which the script and three derived files are all out of date. */
function staleProject() {
  const dir = synced(project());
  fs.appendFileSync(join(dir, 'app'), command('added'));
  return dir;
}

describe('a run that fails', () => {
  test('killed at each step of writing leaves every file old or new, and the next run clears up', () => {
    const [before, after] = [snapshot(staleProject()), snapshot(synced(staleProject()))];
    const seen = new Set();
    for (let step = 1; ; step++) {
      const dir = staleProject();
      if (syncWith(dir, { KILL_AT_STEP: String(step) }).status === 0) break;
      const now = snapshot(dir);
      for (const path of Object.keys(before)) expect([before[path], after[path]]).toContain(now[path]);
      if (Object.keys(now).some((path) => path.endsWith('.tmp'))) seen.add('leftover');
      if (now.app === after.app && now['docs/app.1'] === before['docs/app.1']) seen.add('between files');
      expect(snapshot(synced(dir))).toEqual(after);
    }
    expect([...seen]).toEqual(['leftover', 'between files']);
  });

  test("leaves another run's temporary file, and the author's, alone", () => {
    const names = [`.shellapp-${process.ppid}-abc.tmp`, '.shellapp-notes.tmp'];
    const dir = synced(project(sample, Object.fromEntries(names.map((name) => [name, 'x']))));
    expect(fs.readdirSync(dir)).toEqual(expect.arrayContaining(names));
  });

  test.each([
    ['folder', 'docs', 0o555, 'docs/app.md'],
    ['file', 'Makefile', 0o444, 'Makefile'],
  ])('on a read-only %s changes nothing', (_kind, path, mode, named) => {
    const dir = staleProject();
    const before = snapshot(dir);
    if (isRoot) for (const entry of ['', ...Object.keys(before)]) fs.chownSync(join(dir, entry), nobody, nobody);
    fs.chmodSync(join(dir, path), mode);
    const { status, stderr } = syncWith(dir, isRoot ? { DROP_TO_UID: String(nobody) } : {});
    fs.chmodSync(join(dir, path), 0o755);
    expect(stderr).toContain(`${named}: error: cannot write this: permission denied`);
    expect([status, snapshot(dir)]).toEqual([1, before]);
  });

  test('on a write that is cut short changes nothing, and leaves no new folder', () => {
    const dir = project();
    const before = snapshot(dir);
    const limited = ['-c', 'ulimit -f 2 && exec "$@"', '-', process.execPath, binary, 'sync'];
    const { status, stderr } = run('bash', limited, { cwd: dir });
    expect(stderr).toContain('app: error: cannot write this: file too large');
    expect([status, snapshot(dir)]).toEqual([1, before]);
  });

  test.each(['app', 'Makefile'])('does not overwrite %s, saved again meanwhile', (name) => {
    const dir = staleProject();
    const before = snapshot(dir);
    const { status, stderr } = syncWith(dir, { SAVE_MEANWHILE: name });
    expect(stderr).toContain(`${name}: error: this was saved again`);
    expect([status, snapshot(dir)]).toEqual([1, { ...before, [name]: `${before[name]}# saved meanwhile\n` }]);
  });

  test('does not overwrite a file that was made meanwhile, or bring back one that was deleted', () => {
    const dir = scratch({ made: 'theirs' });
    const change = (name, before) => [{ path: join(dir, name), before, after: Buffer.from('ours') }];
    expect(errorsOf(() => applyChanges(change('made')))).toMatchObject([{ code: 'changed-meanwhile' }]);
    expect(errorsOf(() => applyChanges(change('gone', Buffer.of(1))))).toMatchObject([{ code: 'changed-meanwhile' }]);
    expect(snapshot(dir)).toEqual({ made: 'theirs' });
  });

  test('on a syntax error names the line and changes nothing', () => {
    const dir = synced(project());
    fs.writeFileSync(join(dir, 'app'), read(dir, 'app').replace('  echo greet\n}', '  echo greet'));
    const before = snapshot(dir);
    const { status, stderr } = shellapp(['sync'], { cwd: dir });
    expect(stderr).toMatch(/^app:\d+:1: error: .*\[syntax\]\n {2}__greet\(\) \{/);
    expect([status, snapshot(dir)]).toEqual([1, before]);
  });
});

describe('what a file keeps', () => {
  test.each(['700', '750', '644', '2775'])('mode %s', (mode) => {
    const dir = project();
    fs.chownSync(join(dir, 'app'), -1, process.getgid());
    fs.chmodSync(join(dir, 'app'), mode);
    sync(dir);
    expect((fs.statSync(join(dir, 'app')).mode & 0o7777).toString(8)).toBe(mode);
  });

  test('its owner', () => {
    const dir = project();
    const owner = isRoot ? { uid: nobody, gid: nobody } : { uid: process.getuid(), gid: process.getgid() };
    fs.chownSync(join(dir, 'app'), owner.uid, owner.gid);
    expect(fs.statSync(join(synced(dir), 'app'))).toMatchObject(owner);
  });

  test('its inode and mtime, at a second sync', () => {
    const dir = synced(project());
    const stamps = () =>
      ['', ...Object.keys(snapshot(dir))]
        .map((path) => fs.statSync(join(dir, path), { bigint: true }))
        .map(({ ino, mtimeNs }) => [ino, mtimeNs]);
    const before = stamps();
    expect(shellapp(['sync'], { cwd: join(dir, 'docs') }).stdout).toBe('../app is up to date\n');
    expect(stamps()).toEqual(before);
  });

  test('a symlink to the script', () => {
    const [dir, bin] = [project(), scratch()];
    fs.symlinkSync(join(dir, 'app'), join(bin, 'other'));
    expect(shellapp(['sync', 'other'], { cwd: bin }).status).toBe(0);
    expect(fs.readlinkSync(join(bin, 'other'))).toBe(join(dir, 'app'));
    expect(snapshot(dir)).toEqual(snapshot(synced(project())));
  });

  test('a symlink to a derived file that is yet to be made', () => {
    const dir = project();
    fs.symlinkSync('build/tasks.mk', join(dir, 'Makefile'));
    sync(dir);
    expect(fs.readlinkSync(join(dir, 'Makefile'))).toBe('build/tasks.mk');
    expect(read(dir, 'build/tasks.mk')).toContain('greet');
  });

  test('a README that is a symlink to the manual', () => {
    const dir = synced(project());
    const manual = read(dir, 'docs/app.md');
    fs.symlinkSync('docs/app.md', join(dir, 'README.md'));
    expect(sync(dir).changes).toEqual([]);
    expect(read(dir, 'README.md')).toBe(manual);
  });
});

describe('the file that is named', () => {
  test.each([
    ['nothing', 'there is no such file'],
    ['docs', 'this is not a regular file'],
    ['loop', 'too many symbolic links'],
    ['Makefile', 'this is not a bash script'],
    ['tool.py', 'this is not a bash script'],
    ['notes.txt', 'this is not a bash script'],
    ['.gitignore', 'this is not a bash script'],
    ['picture', 'this holds NUL bytes'],
    ['old', 'convert it with: shellapp adopt old'],
  ])('%s is refused', (name, reason) => {
    const dir = synced(
      project(sample, {
        'tool.py': '#!/usr/bin/python3\npass\n',
        'notes.txt': 'hello world\n',
        '.gitignore': 'dist\n',
        picture: 'GIF\0\0',
        old: '#!/bin/bash\nbuild() { :; }\n"$@"\n',
      }),
    );
    fs.symlinkSync('loop', join(dir, 'loop'));
    const before = snapshot(dir);
    const { status, stderr } = shellapp(['sync', name], { cwd: dir });
    expect(stderr).toContain(reason);
    expect([status, snapshot(dir)]).toEqual([1, before]);
  });

  test('stands for the app if the app sources it', () => {
    const dir = project(`${sample}source "$SELF_DIR/more.sh"\n`, { 'more.sh': command('more') });
    expect(shellapp(['sync', 'more.sh'], { cwd: dir }).stdout).toContain('updated app\n');
    expect(read(dir, 'more.sh')).toBe(command('more'));
  });

  test("is all that changes if it is not the project's app", () => {
    const dir = project(sample, { other: sample });
    expect(shellapp(['sync', 'other'], { cwd: dir }).stdout).toBe('updated other\n');
    expect(read(dir, 'app')).toBe(sample);
  });
});
