import { basename } from 'node:path';
import { fail, type Problem } from '../model/problem.js';
import type { App } from '../model/types.js';
import { commandPath } from '../source/commands.js';
import { decodeScript } from '../source/encoding.js';
import type { SourceFile } from '../source/file.js';
import type { Load } from '../source/includes.js';
import { parseSource } from '../source/parse.js';
import { askForBash, checkInterpreter, demoteStrayDocs, reviewTopLevel } from './clashes.js';
import { listed } from './comments.js';
import { Draft } from './draft.js';
import { writeHooks } from './hooks.js';
import { monobash } from './monobash.js';
import { plain } from './plain.js';
import { readRepairing } from './repair.js';
import { shoe } from './shoe.js';
import { snippet } from './snippet.js';
import { undies } from './undies.js';

// A framework's script ends in a dispatcher too, so the plain style comes last.
const dialects = [monobash, shoe, undies, plain];

export interface Adoption {
  style: string;
  /** The script as an app, ready for its first sync. */
  text: string;
  app: App;
  converted: string[];
  /** What needs a look. Lines are those of the script as it was. */
  problems: Problem[];
}

function refuse({ path, functions }: SourceFile): never {
  if (functions.some(({ name }) => commandPath(name))) {
    fail(
      'already-an-app',
      { file: path },
      'this has __commands and no dispatcher, so there is nothing to convert',
      'run shellapp sync on it',
    );
  }
  const message =
    'this is not a monobash, shoe or undies script, and does not end in "$@" or a case "$1" that runs commands';
  return fail(
    'unknown-style',
    { file: path },
    message,
    'put each job in a function named __job, and run shellapp sync on it',
  );
}

/** Rewrites a script as an app. Throws a `ProblemError` if it is one already, or of no known style. */
export function adoptScript(path: string, bytes: Buffer, load: Load): Adoption {
  const { text: decoded, notes } = decodeScript(bytes, path);
  checkInterpreter(path, decoded);
  const file = parseSource(path, decoded.endsWith('\n') ? decoded : `${decoded}\n`);
  if (file.regions.length > 0) {
    fail(
      'already-an-app',
      { file: path },
      'this is a shellapp app already',
      `run shellapp sync to bring it up to date; for a project around it: shellapp new . --force --name ${basename(path)}`,
    );
  }
  const dialect = dialects.find((one) => one.recognises(file)) ?? refuse(file);
  const draft = new Draft(file);
  dialect.convert(draft);
  writeHooks(draft);
  reviewTopLevel(draft);
  demoteStrayDocs(draft);
  askForBash(draft);

  const shebang = decoded.startsWith('#!') ? '' : `${snippet('shebang')}\n`;
  const { text, app, problems } = readRepairing(file, shebang + draft.render(), load);
  dialect.compare?.(draft, app);
  const commands = app.commands.filter((command) => command.function && !command.hidden).map(({ name }) => name);
  const options = app.options.flatMap(({ long }) => long ?? []);
  const converted = [
    ...(commands.length > 0 ? [`commands: ${listed(commands, 30)}`] : []),
    ...(options.length > 0 ? [`global options: ${listed(options, 30)}`] : []),
    ...draft.converted,
  ];
  return { style: dialect.name, text, app, converted, problems: [...notes, ...draft.problems, ...problems] };
}
