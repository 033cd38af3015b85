import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { makeApp } from '../support/app.js';
import { read, scratch } from '../support/files.js';
import { lacks } from '../support/process.js';
import { shells } from '../support/shells.js';
import { terminal } from '../support/terminal.js';

const app = makeApp(`## App.
## @use fs::write run::quiet run::retry

__ask() {
  local word
  prompt::confirm First && echo 'first yes'
  prompt::confirm Second no || echo 'second no'
  echo "name <$(prompt::input Name:)>"
  echo "branch <$(prompt::input Branch: main)>"
  prompt::secret -v word Password:
  echo "length \${#word}"
  prompt::select -v word Pick: red 'dark blue'
  echo "picked <$word>"
  echo "by text <$(prompt::select --default a Again: a b)>"
  echo "by default <$(prompt::select --default b Last: a b)>"
  echo "numeric <$(prompt::select Workers: 2 4 8)>"
  prompt::input Closed: || echo "ended $?"
}
__copy() {
  fs::copy a b || echo "kept $(<b)"
  fs::move a b
  echo "now $(<b)"
}
work() {
  echo 'held back'
  until [[ -e go ]]; do sleep 0.05; done
  return 3
}
__progress() {
  progress::bar 1 4 Copying
  read -rs
  progress::bar 4 4 Copied
  progress::spin Working work || echo "status $?"
  echo "captured <$(progress::spin Quick echo value)>"
}
__timeout() {
  run::timeout 500 echo quick
  echo "answer <$(prompt::input Next:)>"
  trap::on_exit echo handled
  run::timeout 500 sh -c 'echo slow; exec sleep 500'
}
slow() {
  echo slow >/dev/tty
  sleep 500
}
__stop() {
  trap::on_exit echo handled
  "$@" slow || echo 'went on'
}
__look() {
  log::warn careful
  echo "$(ui::style green fine) $(sys::columns)"
  NO_COLOR=1 log::error plain
  sys::is_terminal && echo 'a terminal'
}
`);

describe.skipIf(lacks('tmux')).each(shells)('in a terminal, under $name', (shell) => {
  // The pause keeps tmux from losing the last output of a program that ends at once.
  const open = (command: string, cwd = scratch()) =>
    terminal(['/bin/sh', '-c', 'trap : INT; "$@"; read -r pause', 'sh', shell.bash, app.path, ...command.split(' ')], {
      cwd,
      env: shell.env,
    });

  async function converse(screen, steps: [prompt: string | RegExp, answer: string][]) {
    for (const [prompt, answer] of steps) {
      await screen.waitFor(prompt);
      screen.type(answer);
      screen.press('Enter');
    }
  }

  it('asks, asks again, takes defaults and hides a secret', async () => {
    const screen = open('ask');
    await converse(screen, [
      ['First [y/n]', 'maybe'],
      [/Answer yes or no.\s+First/, 'YES'],
      ['Second [y/N]', ''],
      ['Name:', ''],
      [/Name:\s+Name:/, ' a\\b $(x) '],
      ['Branch: [main]', ''],
      ['Password:', ' hunter2 '],
      [/2\) dark blue\s+Pick:/, '3'],
      [/from 1 to 2.\s+Pick:/, '02'],
      ['Again: [a]', 'b'],
      ['Last: [b]', ''],
      ['Workers:', '2'],
    ]);
    await screen.waitFor('Closed:');
    screen.press('C-d');
    const text = await screen.waitFor('ended 1');
    const results = ['first yes', 'second no', 'name <a\\b $(x)>', 'branch <main>', 'length 9', 'picked <dark blue>'];
    for (const line of [...results, 'by text <b>', 'by default <b>', 'numeric <2>']) expect(text).toContain(line);
    expect(text).not.toContain('hunter2');
  });

  it('asks before replacing a file', async () => {
    const dir = scratch({ a: 'new', b: 'old' });
    const screen = open('copy', dir);
    await converse(screen, [
      ['Replace b? [y/N]', ''],
      [/kept old\s+Replace b/, 'y'],
    ]);
    await screen.waitFor('now new');
    expect(read(dir, 'b')).toBe('new');
  });

  it('redraws a bar and a spinner in place', async () => {
    const dir = scratch();
    const screen = open('progress', dir);
    await converse(screen, [[/^\[#{6} {19}\] {2}25% Copying/, '']]);
    expect(await screen.waitFor(/[/\\-] Working/)).not.toContain('held back');
    writeFileSync(join(dir, 'go'), '');
    const lines = (await screen.waitFor('captured <')).split('\n').map((line) => line.trimEnd());
    expect(lines).toEqual([
      `[${'#'.repeat(25)}] 100% Copied`,
      'held back',
      'Working: failed with status 3',
      'status 3',
      'Quick: done',
      'captured <value>',
    ]);
  });

  it('keeps the keyboard and Ctrl-C through run::timeout', async () => {
    const screen = open('timeout');
    await converse(screen, [['Next:', 'here']]);
    await screen.waitFor('slow');
    screen.press('C-c');
    expect(await screen.waitFor('handled')).toContain('answer <here>');
  });

  it.each(['run::timeout 500', 'fs::write file', 'run::retry fs::write file', 'run::quiet', 'progress::spin Wait'])(
    'ends the app at Ctrl-C in %s, and shows what its handlers print',
    async (words) => {
      const screen = open(`stop ${words}`);
      await screen.waitFor('slow');
      screen.press('C-c');
      expect(await screen.waitFor('handled')).not.toMatch(/went on|failed/);
    },
  );

  it('colours text, and knows the width', async () => {
    const screen = open('look');
    expect(await screen.waitFor('a terminal')).toContain('fine 120');
    for (const styled of ['\x1b[33mwarning:', '\x1b[32mfine', '\nerror: plain']) {
      expect(screen.styledScreen()).toContain(styled);
    }
  });
});
