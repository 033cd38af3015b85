import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { type Problem, warning } from '../model/problem.js';
import { runnable } from '../model/queries.js';
import type { App, Command } from '../model/types.js';

export function findUndocumented(app: App): Problem[] {
  const fix = 'put a line such as "## What it does." directly above the function';
  return runnable(app.commands)
    .filter(({ hasDocstring }) => !hasDocstring)
    .map(({ name, at }) => warning('no-docstring', at, `the command "${name}" has no docstring`, fix));
}

/** Anything larger is data. */
const largestTest = 4 * 1024 * 1024;

/** The text of each file below `path` that can be read. Links to folders are not followed. */
function textsBelow(path: string, isFolder = true): string[] {
  try {
    if (isFolder) {
      const entries = readdirSync(path, { withFileTypes: true }).filter(({ name }) => !/^\.|^node_modules$/.test(name));
      return entries.flatMap((entry) => textsBelow(join(path, entry.name), entry.isDirectory()));
    }
    const stats = statSync(path);
    return stats.isFile() && stats.size <= largestTest ? [readFileSync(path, 'utf8')] : [];
  } catch {
    return [];
  }
}

/** Commands that no file under the project's `test` folder names. */
export function findUntested(app: App, root: string): Problem[] {
  const texts = textsBelow(join(root, 'test'));
  const words = ` ${texts.join('\n').replace(/[\s"'`$(){}[\]<>|&;,=/\\]+|[.:]+(?!\S)/g, ' ')} `.replace(/ +/g, ' ');
  const isNamed = ({ name, path, aliases, function: functionName, isDefault }: Command): boolean =>
    // The default command runs with no name at all.
    (isDefault && texts.length > 0) ||
    [name, functionName, ...aliases.map((alias) => [...path.slice(0, -1), alias].join(' '))]
      .filter((spelling) => spelling === name || (spelling?.length ?? 0) > 1)
      .some((spelling) => words.includes(` ${spelling} `));
  return runnable(app.commands)
    .filter((command) => !isNamed(command))
    .map(({ name, at }) =>
      warning(
        'no-test',
        at,
        `no file under test/ names the command "${name}"`,
        `add a test that runs: ${app.name} ${name}`,
      ),
    );
}
