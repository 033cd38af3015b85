// The wording that help, Markdown and man share. All of it is plain text, for the caller to escape.
import type { Builtin } from '../model/builtins.js';
import { plainProse } from '../model/prose.js';
import { defaultCommand, loneCommand, visible } from '../model/queries.js';
import type { App, Command, Param } from '../model/types.js';

/** `<service>`, `[hosts]...`, `-e, --env <name>`, `--[no-]color`, `API_TOKEN`. */
export function term(param: Param): string {
  const dots = param.repeatable ? '...' : '';
  if (param.kind === 'env') return param.name;
  if (param.kind === 'arg') return (param.required ? `<${param.name}>` : `[${param.name}]`) + dots;
  const long = param.negatable ? param.long?.replace('--', '--[no-]') : param.long;
  const value = param.placeholder === undefined ? '' : ` <${param.placeholder}>`;
  return [param.short, long].filter(Boolean).join(', ') + value + (param.count ? '...' : dots);
}

export const builtinTerm = ({ short, long, value }: Builtin): string =>
  [short, long].filter(Boolean).join(', ') + (value ? ` ${value}` : '');

function shownDefault(param: Param): string | undefined {
  const value = param.default ?? param.assigned?.literal ?? param.assigned?.text;
  return value === '' || (param.kind === 'flag' && value === 'false') ? undefined : value;
}

/** The rules of a param, each as a name and, for most, a value. */
export function facts(param: Param): [name: string, value?: string][] {
  const { range } = param;
  const valued = Object.entries({
    choices: param.choices?.join(', '),
    type: param.type,
    range: range && `${range.min ?? ''}..${range.max ?? ''}`,
    pattern: param.pattern?.source,
    default: shownDefault(param),
    env: param.env,
    conflicts: param.conflicts.join(', ') || undefined,
    requires: param.requires.join(', ') || undefined,
  }).filter(([, value]) => value !== undefined);
  return param.required && param.kind !== 'arg' ? [['required'], ...valued] : valued;
}

function commandUsage(app: App, command: Command): string {
  const { options, mode } = command;
  const required = [...app.options, ...options].filter((option) => option.required);
  return [
    ...(options.length + app.options.length > required.length ? ['[options]'] : []),
    ...required.map((option) => term({ ...option, short: option.long ? undefined : option.short })),
    ...command.args.map(term),
    ...(mode === 'rest' ? ['[--] [args]...'] : []),
    ...(mode === 'raw' ? ['[args]...'] : []),
  ].join(' ');
}

/** What follows the name of the app, or of the command, in each form of its use. A form may be empty. */
export function usageForms(app: App, command: Command | undefined = loneCommand(app)): string[] {
  const options = app.options.length > 0 ? '[options] ' : '';
  if (!command) return [defaultCommand(app) ? '[options] [command]' : '[options] <command>'];
  return [
    ...(command.mode === 'group' ? [] : [commandUsage(app, command)]),
    ...(visible(command.subcommands).length > 0 ? [`${options}<command>`] : []),
  ];
}

/** `default`, `deprecated`: what a list of commands says after the summary. */
export const commandMarks = (command: Command): string[] => [
  ...(command.isDefault ? ['default'] : []),
  ...(command.deprecated === undefined ? [] : ['deprecated']),
];

/** What a command's tags say about it, as a name and a text. */
export function commandFacts(command: Command): [name: string, text: string][] {
  return Object.entries({
    Deprecated: command.deprecated === '' ? 'yes' : command.deprecated,
    Aliases: command.aliases.join(', ') || undefined,
    Needs: needsText(command.needs),
    'Runs first': command.depends.join(', ') || undefined,
    'Asks first': command.confirm,
  }).filter((fact): fact is [string, string] => fact[1] !== undefined);
}

export const needsText = (needs: string[][]): string | undefined =>
  needs.map((programs) => programs.join(' or ')).join(', ') || undefined;

/** Commands in runs that share a heading. Those with none come under `undefined`. */
export function byHeading(commands: Command[]): Map<string | undefined, Command[]> {
  const groups = new Map<string | undefined, Command[]>();
  for (const command of commands) {
    const group = groups.get(command.heading) ?? [];
    group.push(command);
    groups.set(command.heading, group);
  }
  return groups;
}

/** An `@example` as a whole command line. The app's name is added unless the author wrote it. */
export function exampleLine(app: App, words: string, command?: Command): string {
  const line = plainProse(words, app, command?.name);
  const programs = line
    .split(/\s*(?:\||&&|;|\$\()\s*/)
    .map((part) => part.replace(/^(?:\w+=\S*\s+|sudo\s+)*(?:\.\/)?/, '').split(' ')[0]);
  const namesCommand = programs[0] === app.name && command?.path[0] === app.name && !loneCommand(app);
  return programs.includes(app.name) && !namesCommand ? line : `${app.name} ${line}`;
}

/** The commands to list for the app or a group: all that can run, at any depth. */
export const listedCommands = (app: App, group?: Command): Command[] =>
  (group ? group.subcommands.flatMap((command) => [command, ...listedCommands(app, command)]) : app.commands).filter(
    (command) => command.mode !== 'group' && command.hidden === (group?.hidden ?? false),
  );
