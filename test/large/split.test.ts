import { appendFileSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { configText } from '../../lib/project/find.js';
import { planSplit } from '../../lib/project/split.js';
import { applyChanges } from '../../lib/project/write.js';
import { makeApp, shellapp, strict } from '../support/app.js';
import { read, scratch, snapshot } from '../support/files.js';
import { run } from '../support/process.js';
import { bashes } from '../support/shells.js';

const command = (name, says = name) => `## Say ${says}.\n__${name}() { echo ${says}; }\n`;

function split(source, files) {
  const app = makeApp(source, { files });
  const plan = planSplit({ script: app.path });
  applyChanges(plan.changes);
  return {
    ...app,
    problems: plan.problems,
    part: (name) => read(app.dir, 'commands', name),
    names: () => readdirSync(join(app.dir, 'commands')).sort(),
    says: (...args) => app.run(bashes[0], args).stdout.trim(),
  };
}

describe('shellapp split', () => {
  it('works from a subfolder of a project, says what it made, and changes nothing the second time', () => {
    const files = { '.yo-rc.json': configText('app'), app: strict + command('a') + command('db__up'), 'sub/x': '' };
    const dir = scratch(files);
    const first = shellapp(['split'], { cwd: join(dir, 'sub') });
    expect(first).toMatchObject({ status: 0, stderr: '' });
    expect(first.stdout).toContain('created ../commands/a.sh\ncreated ../commands/db-up.sh\nupdated ../app\n');
    expect(run(join(dir, 'app'), ['db', 'up']).stdout).toBe('db__up\n');

    const before = [snapshot(dir), statSync(join(dir, 'app')).mtimeMs];
    expect(shellapp(['split'], { cwd: dir })).toEqual({
      status: 0,
      stdout: 'app has no command to move\n',
      stderr: '',
    });
    expect([snapshot(dir), statSync(join(dir, 'app')).mtimeMs]).toEqual(before);
  });

  it('moves a command with its own comments, and leaves headings, styles, helpers and the header', () => {
    const own = `# Why it is so.\n${command('a')}`;
    const app = split(
      `## The app.\n${own}\n# @ui X=1m\n### Head\n${command('b')}#####\n__c() { :; }\nhelper() { :; }\n`,
    );
    expect([app.part('a.sh'), app.part('b.sh'), app.part('c.sh')]).toEqual([own, command('b'), '__c() { :; }\n']);
    const line = (name) => `source "$SELF_DIR/commands/${name}.sh"\n`;
    expect(read(app.path)).toContain(
      `## The app.\n${line('a')}\n# @ui X=1m\n### Head\n${line('b')}#####\n${line('c')}helper() { :; }\n`,
    );
  });

  it('keeps bytes that are not UTF-8, and ends a last line', () => {
    const body = Buffer.from('__a() { echo caf\xe9; }', 'latin1');
    const script = join(scratch({ app: Buffer.concat([Buffer.from(strict), body]) }), 'app');
    applyChanges(planSplit({ script }).changes);
    expect(readFileSync(join(script, '../commands/a.sh'), 'latin1')).toBe(`${body.toString('latin1')}\n`);
  });

  it('moves a command that was added since, even below the dispatcher', () => {
    const app = split(command('a'));
    appendFileSync(app.path, command('b'));
    applyChanges(planSplit({ script: app.path }).changes);
    expect([app.names(), app.says('a'), app.says('b')]).toEqual([['a.sh', 'b.sh'], 'a', 'b']);
  });

  it('warns that BASH_SOURCE has moved', () => {
    const { problems } = split('__a() {\n  echo "${BASH_SOURCE[0]}" "$SELF_DIR"\n}\n');
    expect(problems).toMatchObject([{ code: 'moved-path', at: { file: expect.stringMatching(/a\.sh$/), line: 2 } }]);
  });
});

describe('file names', () => {
  it('differ in more than case, and a number never takes the name of another command', () => {
    const app = split(['a__b', 'a-b', 'A-b', 'a-b-2'].map((name) => command(name)).join(''));
    expect(app.names()).toEqual(['A-b-4.sh', 'a-b-2.sh', 'a-b-3.sh', 'a-b.sh']);
    expect([app.says('a', 'b'), app.says('a-b'), app.says('A-b'), app.says('a-b-2')]).toEqual([
      'a__b',
      'a-b',
      'A-b',
      'a-b-2',
    ]);
  });

  it('hold no colon', () => {
    const app = split(command('db:up'));
    expect([app.names(), app.says('db:up')]).toEqual([['db-up.sh'], 'db:up']);
  });

  it('spare what is there, and reuse only a file that already holds the command', () => {
    const files = {
      'commands/a.sh': 'mine\n',
      'commands/B.sh': 'mine\n',
      'commands/c.sh': command('c'),
      'commands/d.sh/x': '',
    };
    const app = split(['a', 'b', 'c', 'd'].map((name) => command(name)).join(''), files);
    expect(app.names()).toEqual(['B.sh', 'a-2.sh', 'a.sh', 'b-2.sh', 'c.sh', 'd-2.sh', 'd.sh']);
    expect([app.part('a.sh'), app.part('B.sh')]).toEqual(['mine\n', 'mine\n']);
    expect(app.problems.map(({ code }) => code)).toEqual(['name-taken', 'name-taken', 'name-taken']);
  });

  it('keep both of two definitions, and the later still wins', () => {
    const app = split(command('a', 'first') + command('a', 'second'));
    expect([app.part('a.sh'), app.part('a-2.sh')]).toEqual([command('a', 'first'), command('a', 'second')]);
    expect(app.says('a')).toBe('second');
  });
});

describe('what cannot move', () => {
  it('stays if it shares a line', () => {
    const shared = '__a() { echo a; }; __b() { echo b; }\nx=1; __c() { echo c; }\n';
    const app = split(shared + command('d'));
    expect(read(app.path)).toContain(shared);
    expect([app.names(), app.says('b')]).toEqual([['d.sh'], 'b']);
    expect(app.problems.map(({ code }) => code)).toEqual(['not-split', 'not-split', 'not-split']);
  });

  it('stays if it is above the prelude', () => {
    const app = makeApp(command('a'));
    writeFileSync(app.path, read(app.path).replace('\n', `\n${command('early')}`));
    expect(shellapp(['split', app.path]).stderr).toContain('__early stays here');
    expect(app.run(bashes[0], ['early']).stdout).toBe('early\n');
  });

  it('writes nothing if commands is a file', () => {
    const dir = scratch({ commands: 'text\n', app: strict + command('a') });
    const before = snapshot(dir);
    const { status, stderr } = shellapp(['split', 'app'], { cwd: dir });
    expect([status, snapshot(dir)]).toEqual([1, before]);
    expect(stderr).toMatch(/^commands: error: .*not a directory/);
  });
});
