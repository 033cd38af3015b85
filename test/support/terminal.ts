import { join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { scratch } from './files.js';
import { run } from './process.js';

// tmux can lose the last output of a program that exits, so a shell stays on after it.
const outlive = ['sh', '-c', 'trap : INT; "$@"; exec sleep 600', 'sh'];

/** Runs `argv` in a real terminal (tmux) until the test ends. The screen stays after the program exits. */
export function terminal(argv, { cwd, env = {}, columns = 120 } = {}) {
  const dir = scratch({ conf: 'set -g status off\n' });
  const tmux = (...args) => run('tmux', ['-u', '-S', join(dir, 's'), '-f', join(dir, 'conf'), ...args], { cwd });
  const settings = Object.entries(env).map(([name, value]) => `${name}=${value}`);
  const started = tmux(
    'new-session',
    '-d',
    '-x',
    String(columns),
    '-y',
    '100',
    ...outlive,
    'env',
    ...settings,
    ...argv,
  );
  if (started.status !== 0) throw new Error(started.stderr);
  onTestFinished(() => void tmux('kill-server'));

  const screen = (...flags) => tmux('capture-pane', '-p', '-J', '-S', '-', ...flags).stdout.trimEnd();
  const until = (check) => vi.waitFor(check, { timeout: 40_000, interval: 40 });
  return {
    screen,
    styledScreen: () => screen('-e'),
    // tmux would take a final semicolon for its own separator.
    type: (text) => tmux('send-keys', '-l', '--', text.replace(/;$/, '\\;')),
    press: (...keys) => tmux('send-keys', ...keys),
    waitFor: (wanted) =>
      until(() => {
        const text = screen();
        if (typeof wanted === 'string' ? text.includes(wanted) : wanted.test(text)) return text;
        throw new Error(`Never saw ${wanted} on:\n${text}`);
      }),
  };
}
