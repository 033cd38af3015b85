import { dirname, join, relative } from 'node:path';
import { formatBash } from '../format/format.js';
import { fail, type Problem, UsageError } from '../model/problem.js';
import type { Command } from '../model/types.js';
import type { Reading } from '../source/app.js';
import { decodeExactly } from '../source/encoding.js';
import type { SourceFile } from '../source/file.js';
import { includedPath } from '../source/includes.js';
import { asProse, functionName, type NewCommand, reasonFor } from './answers.js';
import { testsPath, withTestsFor } from './bats.js';
import { type Draft, loadDrafted, readDraft, redraft } from './draft.js';
import { isTaken } from './project-files.js';
import { renderProjectFile } from './render.js';
import { alignTags } from './tags.js';

/** The function and its docstring. The body prints each value of `read`, for the author to replace. */
function functionText({ path, description, tags }: NewCommand, read?: Command): string {
  return renderProjectFile('command.sh', {
    function: functionName(path),
    summary: asProse(description) || `Run ${path.join(' ')}`,
    tags: alignTags(tags),
    params: [...(read?.args ?? []), ...(read?.options ?? [])],
  });
}

/** The script with `code` above the dispatcher. A blank line sets it apart from what is above, and stays below if one was there. */
function aboveDispatcher({ text, regions }: SourceFile, code: string): string {
  const at = regions.find(({ name }) => name !== 'prelude')?.start ?? text.length;
  const above = text.slice(0, at);
  const spaced = above.endsWith('\n\n') ? `${code}\n` : `${above.endsWith('\n') ? '' : '\n'}\n${code}`;
  return above + spaced + text.slice(at);
}

/** Reads the app as it would be with these commands, and gives them as read. Throws if one cannot be added. */
export function tryCommands(draft: Draft, { app, files }: Reading, commands: NewCommand[]): Command[] {
  const names = commands.map(({ path }) => path.join(' '));
  for (const [index, name] of names.entries()) {
    const existing = app.commands.find((command) => command.name === name && command.function);
    const fix = 'edit that one, or choose another name';
    if (existing) fail('command-exists', existing.at, `there is a command "${name}" already`, fix);
    if (names.indexOf(name) < index) throw new UsageError(`the command "${name}" is given twice`);
  }
  const content = aboveDispatcher(files[0], commands.map((command) => functionText(command)).join('\n'));
  try {
    const tried = readDraft({ ...draft, pending: new Map(draft.pending).set(draft.script, { content }) });
    return names.flatMap((name) => tried.app.commands.filter((command) => command.name === name));
  } catch (thrown) {
    throw new UsageError(reasonFor(thrown));
  }
}

const partsFolder = (script: string): string => join(dirname(script), 'commands');

/** Gives each command a file of its own, and returns the lines that source them. */
function draftParts(draft: Draft, parts: { path: string[]; code: string }[]): string {
  const lines = parts.map(({ path, code }) => {
    const file = join(partsFolder(draft.script), `${path.join('-').replace(/[:+@]/g, '-')}.sh`);
    if (draft.pending.has(file) || isTaken(file)) {
      fail('file-exists', { file }, 'the new command needs this file, and it is there already', 'rename or source it');
    }
    redraft(draft, file, code);
    return renderProjectFile('source.sh', { path: relative(dirname(draft.script), file) });
  });
  return lines.join('');
}

/** Adds a function, a docstring and tests for each command. Returns notes on how the files were saved. */
export async function addCommands(draft: Draft, commands: NewCommand[]): Promise<Problem[]> {
  if (commands.length === 0) return [];
  const { script, root } = draft;
  const reading = readDraft(draft);
  const read = tryCommands(draft, reading, commands);
  const parts = [];
  for (const [index, command] of commands.entries()) {
    parts.push({ path: command.path, code: await formatBash(functionText(command, read[index]), script) });
  }
  const [main] = reading.files;
  const split = main.items.some((item) => dirname(includedPath(item, script) ?? '') === partsFolder(script));
  const code = split ? draftParts(draft, parts) : parts.map((part) => part.code).join('\n');
  redraft(draft, script, aboveDispatcher(main, code));

  const { app } = readDraft(draft);
  const file = testsPath(app, root);
  const tests = loadDrafted(draft, file);
  redraft(draft, file, withTestsFor(tests && decodeExactly(tests), app, read, script, file));
  return reading.problems.filter(({ code, at }) => code === 'encoding' && at?.file === script);
}
