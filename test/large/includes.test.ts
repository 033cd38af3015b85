import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { makeApp, shellapp, strict } from '../support/app.js';
import { read, scratch, snapshot } from '../support/files.js';
import { bashes } from '../support/shells.js';

const go = '## Go.\n## @arg <place>\n__go() { echo "to $place"; }\n';
const sourcing = (...paths) => paths.map((path) => `source "$SELF_DIR/${path}"\n`).join('');

function refusal(files, verb = 'sync', prepare = () => {}) {
  const dir = scratch({ ...files, app: strict + files.app });
  prepare(dir);
  const before = snapshot(dir);
  const { status, stderr } = shellapp([verb, 'app'], { cwd: dir });
  expect(status).toBe(1);
  expect(snapshot(dir)).toEqual(before);
  return stderr;
}

describe('a source line', () => {
  it.each([
    'source "$SELF_DIR/my lib/go.sh"',
    '. "${SELF_DIR}/my lib/go.sh" # the commands',
    `source "$SELF_DIR"/'my lib'/go.sh`,
    'source "$SELF_DIR/my lib/../my lib/./go.sh";',
  ])('is followed: %s', (line) => {
    const app = makeApp(`${line}\n`, { files: { 'my lib/go.sh': go } });
    expect(app.model.split).toBe(true);
    for (const shell of bashes) expect(app.run(shell, ['go', 'town']).stdout).toBe('to town\n');
  });

  it.each([
    'source "$SELF_DIR/$name.sh"',
    "source '$SELF_DIR/go.sh'",
    'source "$SELF_DIR"/*.sh',
    'source "$SELF_DIR/go.sh" word',
    'source "$SELF_DIR/go.sh" || true',
    'if true; then source "$SELF_DIR/go.sh"; fi',
    'load() { source "$SELF_DIR/go.sh"; }',
    'source ./go.sh',
  ])('is left to bash: %s', (line) => {
    expect(makeApp(`${line}\n`, { files: { 'go.sh': go } }).model).toMatchObject({ split: false, commands: [] });
  });

  it('brings commands, headings, options, styles and library calls in the order that bash meets them', () => {
    const files = {
      'lib/a.sh': `# @ui HOT=31m\n## Speed\nspeed=slow\n__b() { :; }\n${sourcing('lib/b.sh')}`,
      'lib/b.sh': '### Two\n__c() { str::upper "$speed$HOT"; }\n',
    };
    const app = makeApp(`### One\n__a() { :; }\n${sourcing('lib/a.sh', 'lib/b.sh')}__d() { :; }\n`, { files });
    const listed = app.model.commands.map(({ name, heading }) => `${heading} ${name}`);
    expect(listed).toEqual(['One a', 'One b', 'Two c', 'Two d']);
    expect(app.run(bashes[0], ['c', '--speed', 'fast']).stdout).toBe('FAST\n');
  });

  it('makes a file with CRLF line ends fit for bash', () => {
    const app = makeApp(sourcing('go.sh'), { files: { 'go.sh': go.replaceAll('\n', '\r\n') } });
    expect(read(app.dir, 'go.sh')).toBe(go);
  });
});

describe('errors', () => {
  it.each(['sync', 'split', 'build'])('%s shows every missing file and cycle at its line', (verb) => {
    const files = {
      app: sourcing('gone.sh', 'a.sh'),
      'a.sh': sourcing('b.sh'),
      'b.sh': `\n${sourcing('a.sh', 'app')}`,
    };
    const stderr = refusal(files, verb);
    expect(stderr).toContain('app:4:1: error: gone.sh does not exist');
    expect(stderr).toMatch(/^b\.sh:2:1: error: .*cycle: a\.sh -> b\.sh -> a\.sh/m);
    expect(stderr).toMatch(/^b\.sh:3:1: error: .*cycle: app -> a\.sh -> b\.sh -> app/m);
  });

  it.each([
    ['a bad tag', '\n## @optoin --x\n__a() { :; }\n', /^lib\/a\.sh:2:4: error/],
    ['bad syntax', '\n\n__a() {\n', /^lib\/a\.sh:3:\d+: error/],
    ['an unknown library function', '__a() { log::inof x; }\n', /^lib\/a\.sh:1:9: error/],
    ['an unknown dependency', '## @depends nothing\n__a() { :; }\n', /^lib\/a\.sh:\d:\d+: error/],
  ])('name the file that holds %s, once', (_, text, place) => {
    const stderr = refusal({ app: sourcing('lib/a.sh', 'lib/a.sh'), 'lib/a.sh': text });
    expect(stderr).toMatch(place);
    const errors = stderr.match(/.*: error: .*/g);
    expect(errors).toEqual([...new Set(errors)]);
  });

  it('show a folder at the line that sources it', () => {
    const stderr = refusal({ app: sourcing('lib') }, 'sync', (dir) => mkdirSync(join(dir, 'lib')));
    expect(stderr).toContain('app:4:1: error: lib: this is not a regular file');
  });

  it('refuse another app, whose regions would replace ours', () => {
    const other = readFileSync(makeApp(go).path);
    expect(refusal({ app: sourcing('other'), other })).toContain('app:4:1: error: other is an app of its own');
  });

  it('refuse a line above the prelude', () => {
    const { dir, path } = makeApp('__a() { :; }\n', { files: { 'go.sh': go } });
    writeFileSync(
      path,
      read(path).replace('\n', () => `\n${sourcing('go.sh')}`),
    );
    expect(shellapp(['sync', 'app'], { cwd: dir }).stderr).toContain('app:2:1: error: SELF_DIR is not set yet');
  });
});
