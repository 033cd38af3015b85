import { join } from 'node:path';
import { expect } from 'vitest';
import { parseSource } from '../../lib/source/parse.js';
import { shellapp } from '../support/app.js';
import { read, scratch } from '../support/files.js';
import { run } from '../support/process.js';

export const bash = (body) => `#!/usr/bin/env bash\n${body}\n`;

/** Adopts one copy of a script, and keeps another as it was. Both are in a folder named `home`. */
export function adopted(source, { name = 'app', files = {} } = {}) {
  const inHome = Object.entries({ ...files, [name]: source }).map(([path, text]) => [`home/${path}`, text]);
  const [oldDir, dir] = [1, 2].map(() => join(scratch(Object.fromEntries(inHome)), 'home'));
  const { status, stdout, stderr } = shellapp(['adopt', name], { cwd: dir });
  expect(status, stderr).toBe(0);
  const runner =
    (cwd, interpreter) =>
    (shell, args = [], { env, as = name, input = '' } = {}) =>
      run(shell.bash, [...interpreter, `./${as}`, ...args], { cwd, input, env: { ...shell.env, ...env } });
  const shebangOptions = /^#!\S*sh (-\w+)/.exec(String(source))?.slice(1) ?? [];
  const [before, after] = [runner(oldDir, shebangOptions), runner(dir, [])];
  const text = read(dir, name);
  return {
    dir,
    oldDir,
    text,
    report: stdout + stderr,
    before,
    after,
    /** The script less its regions. */
    authored: text.replace(/^# >>> shellapp[^]*?^# <<< shellapp.*\n/gm, ''),
    /** Runs both with the same words, and expects the same output and status. */
    expectSame(shell, args, options) {
      const old = before(shell, args, options);
      expect(old.stderr).not.toMatch(/not found|syntax error/);
      expect(after(shell, args, options)).toEqual(old);
    },
  };
}

/** The body of each function whose name matches. */
export const bodiesOf = (source, names) =>
  parseSource('old', source)
    .functions.filter(({ name }) => names.test(name))
    .map(({ node: { body } }) => source.slice(body.pos, body.end));
