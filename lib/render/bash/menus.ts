// The pairs of key and text that templates/runtime/complete.sh picks its answer from.
import { type Builtin, builtinsOf } from '../../model/builtins.js';
import { plainProse } from '../../model/prose.js';
import { defaultCommand, negation, spellings, topCommands, visible } from '../../model/queries.js';
import type { App, Command, Param } from '../../model/types.js';
import { listedOptions } from './listed-options.js';
import { inDoubleQuotes, quote } from './quote.js';
import { caseArms } from './tables.js';

type Candidate = [word: string, description?: string];

/** Text for `printf %b`, inside double quotes. Tabs and line ends belong to the protocol. */
const field = (text: string): string =>
  inDoubleQuotes(
    text
      .replace(/\p{Cc}+/gu, ' ')
      .trim()
      .replaceAll('\\', '\\\\'),
  );

const lines = (candidates: Candidate[]): string =>
  `"${candidates.map(([word, description]) => `${field(word)}${description ? `\\t${field(description)}` : ''}\\n`).join('')}"`;

const entry = (key: string, candidates: Candidate[]): string[] =>
  candidates.length > 0 ? [`${key} ${lines(candidates)}`] : [];

const words = (choices: string[]): string => lines([['words'], ...choices.map((choice): Candidate => [choice])]);

/** Where a param's values come from. One with no rule at all may well be a file. */
function source({ complete, choices, type, pattern }: Param): string {
  if (complete) return `call:${complete}`;
  if (choices) return words(choices);
  if (type === 'dir') return 'dirs';
  return type === 'int' || type === 'float' || (pattern && !type) ? 'words' : 'files';
}

function optionEntries(option: Param, plain: (text: string) => string): string[] {
  const names = [option.short, option.long, negation(option)].filter((name) => name !== undefined);
  const once = !option.repeatable && !option.count;
  return [
    ...entry(
      once ? `-${option.variable}` : '-',
      names.map((name) => [name, plain(option.description)]),
    ),
    ...(option.kind === 'option' && source(option) !== 'words' ? [`=${option.variable} ${source(option)}`] : []),
  ];
}

const builtinValues: Partial<Record<Builtin['id'], string>> = {
  link: 'dirs',
  install: 'dirs',
  uninstall: 'dirs',
  completions: words(['bash', 'zsh', 'fish']),
};

const namesOf = ({ short, long }: Builtin): string[] => [short, long].filter((name) => name !== undefined);

const builtinEntries = (builtins: Builtin[]): string[] => [
  ...entry(
    '-',
    builtins.flatMap((builtin) => namesOf(builtin).map((name): Candidate => [name, builtin.description])),
  ),
  ...builtins.flatMap((builtin) =>
    builtinValues[builtin.id] ? namesOf(builtin).map((name) => `=${name} ${builtinValues[builtin.id]}`) : [],
  ),
];

/** The options of the docstring's own `Options:` section that no tag or built-in offers already. */
function ownOptionEntries(app: App, command?: Command): string[] {
  const section = (command ?? app).ownOptions;
  if (!section) return [];
  const declared = [...app.options, ...((command ?? defaultCommand(app))?.options ?? [])];
  const known = new Set([
    ...declared.flatMap((option) => [...spellings(option), negation(option)]),
    ...builtinsOf(app, command).flatMap(namesOf),
  ]);
  return entry(
    '-',
    listedOptions(plainProse(section, app, command?.name)).filter(([name]) => !known.has(name)),
  );
}

const commandEntries = (app: App, commands: Command[]): string[] =>
  entry(
    'commands',
    commands.flatMap(({ name, path, aliases, summary }) =>
      [...path.slice(-1), ...aliases].map((word): Candidate => [word, plainProse(summary, app, name)]),
    ),
  );

/** A position's entry holds from there on, so the last says what comes after the declared arguments. */
function argumentEntries({ args, mode }: Command): string[] {
  const beyond = mode === 'raw' || mode === 'rest' ? 'files' : 'words';
  const sources = [...args.map(source), ...(args.at(-1)?.repeatable ? [] : [beyond])];
  return sources.flatMap((text, position) =>
    text === (sources[position - 1] ?? 'words') ? [] : [`${position} ${text}`],
  );
}

const menu = (entries: string[]): string => quote(entries.map((text) => ` ${text}`).join(''));

/** `--help` stands once for the whole app, unless a command has taken one of its names. */
const sharesHelp = (app: App): boolean =>
  !app.commands.some(({ options }) => options.some(({ short, long }) => short === '-h' || long === '--help'));

export function menuTable(app: App): string[] {
  const shared = sharesHelp(app);
  const menus = app.commands.map((command): [string, string] => {
    const below = command.subcommands.filter(({ hidden }) => hidden === command.hidden);
    const entries = [
      ...commandEntries(app, below),
      ...argumentEntries(command),
      ...command.options.flatMap((option) => optionEntries(option, (text) => plainProse(text, app, command.name))),
      ...ownOptionEntries(app, command),
      ...(shared ? [] : builtinEntries(builtinsOf(app, command))),
    ];
    return [command.name, menu(entries)];
  });
  return caseArms('_sa_menu', menus);
}

/** What may come before any command is named. A default command's own menu goes with it. */
export function appMenu(app: App): string {
  const helpElsewhere = sharesHelp(app) || defaultCommand(app) !== undefined;
  return menu([
    ...commandEntries(app, visible(topCommands(app))),
    ...ownOptionEntries(app),
    ...builtinEntries(builtinsOf(app).filter(({ id }) => id !== 'help' || !helpElsewhere)),
  ]);
}

/** What may come anywhere. */
export const globalMenu = (app: App): string =>
  menu([
    ...(sharesHelp(app) ? builtinEntries(builtinsOf(app).filter(({ id }) => id === 'help')) : []),
    ...app.options.flatMap((option) => optionEntries(option, (text) => plainProse(text, app))),
  ]);
