import { parse } from 'unbash';
import { type Problem, warning } from '../model/problem.js';
import { label, runnable } from '../model/queries.js';
import type { App, Command, Param } from '../model/types.js';
import type { FunctionItem, SourceFile } from '../source/file.js';
import { readsPositionals } from '../source/syntax.js';
import { type Effects, effectsOf } from './reads.js';

const hooks = ['_before', '_after', '_on_error'];

type Functions = Map<string, Effects>;

/** The code itself, and every function that it may call at any depth. */
function reach(roots: (Effects | undefined)[], functions: Functions): Effects[] {
  const reached = new Set(roots);
  // A Set's iterator reaches what is added on the way.
  for (const effects of reached) {
    for (const word of effects?.words ?? []) reached.add(functions.get(word));
    for (const prefix of effects?.callPrefixes ?? []) {
      for (const [name, callee] of functions) {
        if (name.startsWith(prefix) && (prefix || !name.startsWith('__'))) reached.add(callee);
      }
    }
  }
  return [...reached].filter((effects) => effects !== undefined);
}

function isRead({ variable }: Param, code: Effects[], body?: Effects): boolean {
  const reads = (effects: Effects): boolean =>
    effects.sources === true ||
    effects.exportsAll === true ||
    (effects.reads.has(variable) && (effects === body || !effects.locals.has(variable)));
  const namesIt = (effects: Effects): boolean => !effects.isLibrary && effects.words.has(variable);
  return code.some(reads) || (code.some((effects) => effects.readsByName && !effects.isLibrary) && code.some(namesIt));
}

const unused = (param: Param, reader: string): Problem =>
  warning(
    'unused-option',
    param.at,
    `${reader} never reads $${param.variable}, so ${label(param)} does nothing`,
    `use "$${param.variable}", or take ${label(param)} out of the docstring`,
  );

/** The dispatcher itself reads `--yes` for a command that asks first, or depends on one that does. */
const answersConfirm = (param: Param, commands: Command[]): boolean =>
  param.implied === true ||
  (param.long === '--yes' && commands.some(({ confirm, depends }) => confirm !== undefined || depends.length > 0));

const callbacks = (params: Param[]): string[] =>
  params.flatMap(({ validate, complete }) => [validate ?? '', complete ?? '']);

/** Options and arguments that no code reads. `library` is the standard library code that the app carries. */
export function findUnused(app: App, files: SourceFile[], library: string): Problem[] {
  const definitions = new Map<string, FunctionItem>(files.flatMap((file) => file.functions).map((f) => [f.name, f]));
  const functions: Functions = new Map();
  for (const { command } of parse(library).commands) {
    if (command.type === 'Function')
      functions.set(command.name.value, { ...effectsOf([command.body]), isLibrary: true });
  }
  for (const [name, { node }] of definitions) functions.set(name, effectsOf([node.body]));

  const statements = files
    .flatMap(({ items }) => items.map(({ statement }) => statement))
    .filter(({ command }) => command.type !== 'Function');
  // A file that is sourced at top level is as a rule the user's settings, and must not silence the whole check.
  const topLevel = { ...effectsOf(statements), locals: new Set<string>(), sources: false };
  const named = (names: string[]): (Effects | undefined)[] => names.map((name) => functions.get(name));
  const always = reach([topLevel, ...named([...hooks, ...callbacks(app.options)])], functions);
  const functionOf = new Map(app.commands.map((command) => [command.name, command.function ?? '']));

  const everything = [topLevel, ...functions.values()];
  const problems = app.options
    .filter((option) => !answersConfirm(option, app.commands) && !isRead(option, everything))
    .map((option) => unused(option, 'the app'));
  for (const command of runnable(app.commands)) {
    const { function: name = '', args, options, depends, mode } = command;
    const definition = definitions.get(name);
    const byPosition = definition && mode !== 'rest' && readsPositionals(definition.node);
    const params = [...(byPosition ? [] : args), ...options].filter((param) => !answersConfirm(param, [command]));
    if (params.length === 0) continue;
    const starts = [name, ...callbacks([...args, ...options]), ...depends.map((other) => functionOf.get(other) ?? '')];
    const code = [...reach(named(starts), functions), ...always];
    problems.push(...params.filter((p) => !isRead(p, code, functions.get(name))).map((p) => unused(p, name)));
  }
  return problems;
}
