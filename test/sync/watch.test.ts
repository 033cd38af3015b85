import * as fs from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { binary } from '../support/app.js';
import { read, scratch } from '../support/files.js';
import { start } from '../support/process.js';
import { command, project, sample } from './support.js';

const until = (check) => vi.waitFor(check, { timeout: 30_000, interval: 10 });

async function watching(dir, ...args) {
  const watcher = start(process.execPath, [binary, 'sync', '--watch', ...args], { cwd: dir });
  onTestFinished(() => void watcher.child.kill());
  await until(() => expect(watcher.output.stdout).toContain('watching'));
  return {
    ...watcher,
    // The man page is the last file that a sync writes.
    lists: (name) => until(() => expect(read(dir, 'docs/app.1')).toContain(name)),
    complains: (text) => until(() => expect(watcher.output.stderr).toContain(text)),
  };
}

const saves = {
  'in place': (path, text) => fs.writeFileSync(path, text),
  'by renaming a new file over it': (path, text) => {
    fs.writeFileSync(`${path}.new`, text);
    fs.renameSync(`${path}.new`, path);
  },
  'by moving the old file away first': async (path, text) => {
    fs.renameSync(path, `${path}~`);
    await sleep(30);
    fs.writeFileSync(path, text);
  },
};

test.each(Object.keys(saves))('syncs each save made %s, and not its own writes', async (how) => {
  const dir = project();
  const { lists, output } = await watching(dir);
  for (const name of ['first', 'second', 'third']) {
    await saves[how](join(dir, 'app'), read(dir, 'app') + command(name));
    await lists(name);
  }
  await sleep(300);
  expect(output.stdout.match(/updated app\n|up to date/g)).toEqual(Array(4).fill('updated app\n'));
});

test('does not replace a file that an editor has only begun to write', async () => {
  const dir = project();
  const { lists } = await watching(dir);
  const text = read(dir, 'app').replace('## Run greet', `${command('slow')}$&`);
  const half = text.indexOf('## Run greet');
  const descriptor = fs.openSync(join(dir, 'app'), 'w');
  await sleep(800);
  fs.writeSync(descriptor, text.slice(0, half));
  await sleep(50);
  fs.writeSync(descriptor, text.slice(half));
  fs.closeSync(descriptor);
  await lists('slow');
  expect(read(dir, 'app')).toContain(command('slow') + command('greet'));
});

test('starts on a broken script, reports each error once, and goes on', async () => {
  const dir = project(`${sample}if true; then\n`);
  const { lists, complains, output } = await watching(dir);
  await complains('[syntax]');
  fs.writeFileSync(join(dir, 'app'), `${sample}## @optoin --x\n__bad() { :; }\n`);
  await complains('@option');
  fs.rmSync(join(dir, 'app'));
  await complains('there is no such file');
  fs.writeFileSync(join(dir, 'app'), sample + command('mended'));
  await lists('mended');
  expect(output.stderr.match(/@optoin --x/g)).toHaveLength(1);
});

test('follows a sourced file while it is missing, broken, or in a folder that is made anew', async () => {
  const dir = project(`${sample}source "$SELF_DIR/lib/deep/more.sh"\n`);
  const { lists, complains } = await watching(dir);
  const save = (text) => {
    fs.mkdirSync(join(dir, 'lib/deep'), { recursive: true });
    fs.writeFileSync(join(dir, 'lib/deep/more.sh'), text);
  };
  await complains('[missing-source]');
  save('__broken() {\n');
  await complains('lib/deep/more.sh:1:1: error');
  save(command('first'));
  await lists('first');
  fs.rmSync(join(dir, 'lib'), { recursive: true });
  save(command('second'));
  await lists('second');
});

test('follows a sourced symlink to its target', async () => {
  const [dir, elsewhere] = [project(`${sample}source "$SELF_DIR/more.sh"\n`), scratch({ 'real.sh': command('old') })];
  fs.symlinkSync(join(elsewhere, 'real.sh'), join(dir, 'more.sh'));
  const { lists } = await watching(dir);
  fs.appendFileSync(join(elsewhere, 'real.sh'), command('linked'));
  await lists('linked');
});

test('goes on when a derived file that stopped it is mended', async () => {
  const dir = project(sample, { Makefile: '# >>> shellapp\n' });
  const { lists, complains } = await watching(dir);
  await complains('[marker]');
  fs.appendFileSync(join(dir, 'Makefile'), '# <<< shellapp\n');
  await lists('greet');
});

test('ends at Ctrl-C', async () => {
  const { child, done } = await watching(scratch({ app: sample }), 'app');
  child.kill('SIGINT');
  expect([(await done).stderr, child.signalCode]).toEqual(['', 'SIGINT']);
});
