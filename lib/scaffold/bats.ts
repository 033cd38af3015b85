// The tests that are written for a command. None runs its body, which may come to deploy or delete things.
import { dirname, join, relative } from 'node:path';
import { builtinsOf } from '../model/builtins.js';
import { label, loneCommand, stem } from '../model/queries.js';
import type { App, Command, Param } from '../model/types.js';
import { expectation } from '../model/values.js';
import { inDoubleQuotes, quote } from '../render/bash/quote.js';
import { renderProjectFile } from './render.js';

interface Test {
  title: string;
  words: string[];
  status: number;
  /** What the output must hold. */
  text: string;
}

export const testsPath = (app: App, root: string): string => join(root, 'test', `${stem(app.name)}.bats`);

/** With no command, the test of the app's own help. */
function helpTests(app: App, command?: Command): Test[] {
  const help = builtinsOf(app, command).find(({ id }) => id === 'help');
  const option = help?.long ?? help?.short;
  const path = command && command !== loneCommand(app) ? command.path : [];
  if (!option && app.commands.some(({ name }) => name === 'help')) return [];
  return [
    {
      title: `${command?.name ?? app.name} ${command ? 'shows its help' : 'shows its main help'}`,
      words: option ? [...path, option] : ['help', ...path],
      status: 0,
      text: path.length > 0 && !command?.ownUsage ? path.join(' ') : 'Usage',
    },
  ];
}

function refusalTests(app: App, command: Command): Test[] {
  const needed = [...app.options, ...command.options, ...command.args].filter(({ required }) => required);
  const refusal = (title: string, words: string[], text: string): Test => ({
    title: `${command.name} ${title}`,
    words: [...command.path, ...words],
    status: 2,
    text,
  });
  const badValue = (param: Param): Test[] => {
    const value = ['no such value', 'x', '0'].find((candidate) => expectation(param, candidate));
    const words = param.kind === 'arg' ? [] : [label(param)];
    // Which of two mistakes the app names first is its own business.
    const text = needed.some((other) => other !== param) ? '--help' : value;
    return value && text ? [refusal(`refuses a bad ${label(param)}`, [...words, value], text)] : [];
  };
  const missing = needed.filter((param) => !param.env);
  return [
    ...(missing.length > 0 ? [refusal(`needs ${missing.map(label).join(' and ')}`, [], '--help')] : []),
    ...[...command.args.slice(0, 1), ...command.options].flatMap(badValue),
  ];
}

/** Adds tests to the text of a bats file, or starts one. A title that is taken is left out, as bats refuses twins. */
function append(text: string | undefined, tests: Test[], script: string, file: string): string {
  const before = text ?? renderProjectFile('tests.bats', {});
  const added = tests
    .map((test) => ({
      title: inDoubleQuotes(test.title),
      script: inDoubleQuotes(relative(dirname(file), script)),
      words: test.words.map(quote).join(' '),
      status: test.status,
      text: inDoubleQuotes(test.text),
    }))
    .filter(({ title }) => !before.includes(`@test "${title}"`))
    .map((test) => `\n${renderProjectFile('test.bats', test)}`);
  return before + (added.length > 0 && !before.endsWith('\n') ? '\n' : '') + added.join('');
}

/** A new bats file that asks the app, and each of these commands, for its help. */
export function helpTestsFile(app: App, commands: Command[], script: string, file: string): string {
  const tests = [undefined, ...commands].flatMap((command) => helpTests(app, command));
  return append(undefined, tests, script, file);
}

/** The bats file, with tests of the help and the rules of commands that have just been added. */
export function withTestsFor(
  text: string | undefined,
  app: App,
  commands: Command[],
  script: string,
  file: string,
): string {
  const tests = commands.flatMap((command) => [...helpTests(app, command), ...refusalTests(app, command)]);
  return append(text, tests, script, file);
}
