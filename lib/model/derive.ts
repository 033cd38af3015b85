import { newParam } from './param.js';
import { plainProse } from './prose.js';
import { topCommands, visible } from './queries.js';
import type { App, Command, Param } from './types.js';

/** Joins the words of `@depends build db migrate` into names, taking the longest command that fits each time. */
function joinDependencies(words: string[], commands: Map<string, Command>): string[] {
  const names: string[] = [];
  for (const word of words) {
    const longer = `${names.at(-1)} ${word}`;
    if (commands.has(longer)) names[names.length - 1] = longer;
    else names.push(word.replaceAll('__', ' '));
  }
  return [...new Set(names.map((name) => commands.get(name)?.name ?? name))];
}

/** Commands by every name that runs them. */
function commandsByName(app: App): Map<string, Command> {
  const aliased = app.commands.flatMap((command) =>
    command.aliases.map((alias): [string, Command] => [[...command.path.slice(0, -1), alias].join(' '), command]),
  );
  return new Map([...aliased, ...app.commands.map((command): [string, Command] => [command.name, command])]);
}

/** A command that asks first, or depends on one that does, can be told yes. */
function addYesFlags(app: App): void {
  const asking = new Set(app.commands.filter(({ confirm }) => confirm !== undefined));
  const dependents = new Map<string, Command[]>();
  for (const command of app.commands) {
    for (const name of command.depends) dependents.set(name, [...(dependents.get(name) ?? []), command]);
  }
  for (const command of asking) {
    for (const dependent of dependents.get(command.name) ?? []) asking.add(dependent);
    const options = [...app.options, ...command.options];
    if (options.some(({ long, kind, count }) => long === '--yes' && kind === 'flag' && !count)) continue;
    const short = options.some((option) => option.short === '-y') ? undefined : '-y';
    command.options.push(
      newParam('flag', 'yes', command.at, {
        long: '--yes',
        short,
        description: 'Go ahead without asking',
        implied: true,
      }),
    );
  }
}

function giveLetters(options: Param[], taken: (string | undefined)[]): void {
  const used = new Set([...taken, ...options.map(({ short }) => short)]);
  for (const option of options) {
    const short = `-${option.variable[0]}`;
    if (option.short || used.has(short)) continue;
    option.short = short;
    used.add(short);
  }
}

function giveInitials(siblings: Command[]): void {
  const used = new Set(siblings.flatMap(({ path, aliases }) => [path.at(-1), ...aliases]));
  for (const command of visible(siblings)) {
    const [initial = ''] = command.path.at(-1) ?? '';
    if (command.aliases.length > 0 || used.has(initial)) continue;
    command.aliases.push(initial);
    used.add(initial);
  }
}

function addShorthands(app: App): void {
  const letters = (options: Param[]): (string | undefined)[] => options.map(({ short }) => short);
  const builtins = ['-h', '-V', '-l', '-L'];
  giveLetters(app.options, [...builtins, ...app.commands.flatMap(({ options }) => letters(options))]);
  for (const command of app.commands) {
    giveLetters(command.options, [...(command.isDefault ? builtins : ['-h']), ...letters(app.options)]);
    giveInitials(command.subcommands);
  }
  giveInitials(topCommands(app));
}

/** `@confirm` and `@deprecated` are printed as data, so the names in them are filled in here. */
const withNames = (text: string | undefined, app: App, command: Command): string | undefined =>
  text?.replace(/\$(?:\{(?:CMD|SELF)\}|(?:CMD|SELF)\b)/g, (name) => plainProse(name, app, command.name));

/** Fills in what follows from the tags once every command is known. */
export function deriveApp(app: App, shorthands: boolean): void {
  const commands = commandsByName(app);
  for (const command of app.commands) {
    command.depends = joinDependencies(command.depends, commands);
    command.confirm = withNames(command.confirm, app, command);
    command.deprecated = withNames(command.deprecated, app, command);
  }
  addYesFlags(app);
  if (shorthands) addShorthands(app);
}
