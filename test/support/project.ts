import { join } from 'node:path';
import { configName, configText } from '../../lib/project/find.js';
import { planSync } from '../../lib/project/sync.js';
import { applyChanges } from '../../lib/project/write.js';
import { strict } from './app.js';
import { scratch } from './files.js';
import { run } from './process.js';

/** A synced project around `source`, with the derived files and no others. */
export function makeProject(source, { name = 'app', files = {} } = {}) {
  const dir = scratch({
    ...files,
    [configName]: configText(name),
    [name]: source.startsWith('#!') ? source : strict + source,
  });
  applyChanges(planSync({ script: join(dir, name), root: dir }).changes);
  return { dir, path: join(dir, name), make: (...args) => run('make', ['-s', ...args], { cwd: dir }) };
}
