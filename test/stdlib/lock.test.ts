import { readdirSync, symlinkSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { makeApp } from '../support/app.js';
import { read, scratch } from '../support/files.js';
import { run, start } from '../support/process.js';
import { shells } from '../support/shells.js';

const patiently = { timeout: 60_000, interval: 40 };
const racers = 8;

const app = makeApp(`
at_the_line() {
  echo ready
  read -r
}
__count() {
  at_the_line
  lock::acquire --wait lock
  local seen
  seen=$(<count)
  sleep 0.02
  echo "$((seen + 1))" >count
}
__grab() {
  at_the_line
  if lock::acquire lock 2>/dev/null; then echo won; else echo lost; fi
  read -r || :
}
__twice() {
  lock::acquire lock
  lock::release lock
  (lock::acquire lock)
  ln -s 1@elsewhere lock
}
`);

describe.each(shells)('under $name', (shell) => {
  /** Starts the runs, and lets them go together once all have loaded. */
  async function race(command, cwd, count = racers) {
    const runs = Array.from({ length: count }, () => start(shell.bash, [app.path, command], { cwd, env: shell.env }));
    onTestFinished(() => runs.forEach(({ child }) => child.kill()));
    await vi.waitFor(() => runs.forEach(({ output }) => expect(output.stdout).toBe('ready\n')), patiently);
    for (const { child } of runs) child.stdin.write('\n');
    return runs;
  }

  async function winners(runs) {
    await vi.waitFor(() => runs.forEach(({ output }) => expect(output.stdout).toMatch(/won|lost/)), patiently);
    return runs.filter(({ output }) => output.stdout.includes('won'));
  }

  const finish = (runs) => Promise.all(runs.map(({ child, done }) => child.stdin.end() && done));

  it('lets waiting runs in one at a time', async () => {
    const dir = scratch({ count: '0' });
    const results = await finish(await race('count', dir));
    expect(results.map(({ status, stderr }) => [status, stderr])).toEqual(Array(racers).fill([0, '']));
    expect(read(dir, 'count')).toBe(`${racers}\n`);
    expect(readdirSync(dir)).toEqual(['count']);
  });

  it("gives a dead owner's lock to exactly one of many", async () => {
    for (let round = 0; round < 3; round++) {
      const dir = scratch();
      symlinkSync(`${run('sh', ['-c', 'echo $$']).stdout.trim()}@${hostname()}`, join(dir, 'lock'));
      const runs = await race('grab', dir);
      expect(await winners(runs)).toHaveLength(1);
      await finish(runs);
      expect(readdirSync(dir)).toEqual([]);
    }
  });

  it('takes over from an owner that was killed', async () => {
    const dir = scratch();
    const [owner] = await winners(await race('grab', dir, 1));
    owner.child.kill('SIGKILL');
    await owner.done;
    expect(readdirSync(dir)).toEqual(['lock']);
    expect(await winners(await race('grab', dir, 1))).toHaveLength(1);
  });

  it('does not free at exit a lock that it gave up', () => {
    const cwd = scratch();
    expect(app.run(shell, ['twice'], { cwd })).toMatchObject({ status: 0, stderr: '' });
    expect(readdirSync(cwd)).toEqual(['lock']);
  });
});
