import { join } from 'node:path';
import { planSync } from '../../lib/project/sync.js';
import { applyChanges } from '../../lib/project/write.js';
import { repoRoot, scratch } from './files.js';
import { run } from './process.js';

export const binary = join(repoRoot, 'dist/lib/cli/main.cjs');

/** Runs the built `shellapp` binary. */
export const shellapp = (args, options) => run(process.execPath, [binary, ...args], options);

export const strict = '#!/usr/bin/env bash\nset -euo pipefail\n\n';

/** Writes a script to a fresh folder and syncs it. Source with no shebang gets one, and strict mode. */
export function makeApp(source, { name = 'app', files = {} } = {}) {
  const dir = scratch({ ...files, [name]: source.startsWith('#!') ? source : strict + source });
  const path = join(dir, name);
  const plan = planSync({ script: path });
  applyChanges(plan.changes);
  return {
    dir,
    path,
    model: plan.app,
    run: (shell, args = [], { env, ...options } = {}) =>
      run(shell.bash, [path, ...args], { cwd: dir, env: { ...shell.env, ...env }, ...options }),
  };
}
