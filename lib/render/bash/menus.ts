// The pairs of key and text that templates/runtime/complete.sh picks its answer from.
import { type Builtin, builtinsOf } from '../../model/builtins.js';
import { plainProse } from '../../model/prose.js';
import { defaultCommand, negation, spellings, topCommands, visible } from '../../model/queries.js';
import type { App, Command, Documented, Param } from '../../model/types.js';
import { casePattern, inDoubleQuotes, quote } from './quote.js';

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
    ...(option.kind === 'option' ? [`=${option.variable} ${source(option)}`] : []),
  ];
}

/** The options that a hand-written `Options:` section lists, such as `-o, --out FILE  Where to write`. */
function listedOptions(section: string): Candidate[] {
  return section.split('\n').flatMap((line) => {
    const [, terms = '', description] =
      /^\s*(-[^\s,|]+(?:(?:\s*[,|]\s*|\s+)-[^\s,|]+| (?:[<[][^\s,]+|[A-Z_]{2,}\b|[\w-]+(?=,\s*-|\s\s|\t|$)))*)(.*)$/u.exec(
        line,
      ) ?? [];
    const names = terms.match(/(?<![^\s,|])--?(?:\[no-\])?[\p{L}\p{N}?][\p{L}\p{N}_-]*/gu) ?? [];
    return names
      .flatMap((name) => (name.includes('[') ? [name.replace('[no-]', ''), name.replace('[no-]', 'no-')] : [name]))
      .map((name): Candidate => [name, description?.replace(/^[\s:,-]+/, '')]);
  });
}

const builtinValues: Partial<Record<Builtin['id'], string>> = {
  link: 'dirs',
  install: 'dirs',
  uninstall: 'dirs',
  completions: words(['bash', 'zsh', 'fish']),
};

/** The options that no tag declares: built-ins, and those of an `Options:` section. */
function undeclaredEntries(app: App, owner: Documented, builtins: Builtin[], commandName?: string): string[] {
  const declared = new Set([...app.options, ...owner.options].flatMap((one) => [...spellings(one), negation(one)]));
  const names = ({ short, long }: Builtin): string[] => [short, long].filter((name) => name !== undefined);
  const candidates = new Map<string, string | undefined>([
    ...builtins.flatMap((builtin) => names(builtin).map((name) => [name, builtin.description] as const)),
    ...listedOptions(plainProse(owner.ownOptions ?? '', app, commandName)).map(([name, text]) => [name, text] as const),
  ]);
  return [
    ...entry(
      '-',
      [...candidates].filter(([name]) => !declared.has(name)),
    ),
    ...builtins.flatMap((builtin) =>
      builtinValues[builtin.id] ? names(builtin).map((name) => `=${name} ${builtinValues[builtin.id]}`) : [],
    ),
  ];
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

const commandMenu = (app: App, command: Command): string =>
  menu([
    ...commandEntries(
      app,
      command.subcommands.filter(({ hidden }) => hidden === command.hidden),
    ),
    ...argumentEntries(command),
    ...command.options.flatMap((option) => optionEntries(option, (text) => plainProse(text, app, command.name))),
    ...undeclaredEntries(app, command, builtinsOf(app, command), command.name),
  ]);

export const menuTable = (app: App): string[] =>
  app.commands.map((command) => `${casePattern(command.name)}) _sa_menu=${commandMenu(app, command)} ;;`);

/** What may come before any command is named. A default command's own menu, which has `--help`, goes with it. */
export function appMenu(app: App): string {
  const fallback = defaultCommand(app);
  const builtins = builtinsOf(app).filter(({ id }) => id !== 'help' || !fallback);
  return menu([
    ...commandEntries(app, visible(topCommands(app))),
    ...undeclaredEntries(app, { ...app, options: fallback?.options ?? [] }, builtins),
  ]);
}

export const globalMenu = (app: App): string =>
  menu(app.options.flatMap((option) => optionEntries(option, (text) => plainProse(text, app))));
