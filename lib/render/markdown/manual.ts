import { builtinsOf } from '../../model/builtins.js';
import { plainProse } from '../../model/prose.js';
import { loneCommand } from '../../model/queries.js';
import type { App, Command, Documented, Param } from '../../model/types.js';
import {
  builtinTerm,
  byHeading,
  commandFacts,
  commandMarks,
  exampleLine,
  facts,
  listedCommands,
  needsText,
  term,
  usageForms,
} from '../describe.js';
import { anchors, code, codeBlock, escapeMarkdown, joinBlocks, prose, table } from './syntax.js';

type Blocks = (string | undefined)[];

const typedName = (app: App, command?: Command): string =>
  command && command !== loneCommand(app) ? `${app.name} ${command.name}` : app.name;

function usage(app: App, command?: Command): string {
  const own = command?.ownUsage ?? (command === loneCommand(app) ? app.ownUsage : undefined);
  if (own) return codeBlock(plainProse(own, app, command?.name).split('\n'));
  return codeBlock(usageForms(app, command).map((form) => `${typedName(app, command)} ${form}`.trimEnd()));
}

function rules(param: Param): string {
  const value = (name: string, text: string): string =>
    name === 'choices' ? text.split(', ').map(code).join(', ') : code(text);
  return facts(param)
    .map(([name, text]) => (text === undefined ? name : `${name}: ${value(name, text)}`))
    .join('; ');
}

const factList = (entries: [string, string | undefined][]): string =>
  entries.flatMap(([name, text]) => (text === undefined ? [] : [`- **${name}:** ${escapeMarkdown(text)}`])).join('\n');

/** The tables and examples of one docstring. */
function reference(app: App, owner: Documented, command?: Command): Blocks {
  const text = (source: string): string => escapeMarkdown(plainProse(source, app, command?.name));
  const rows = (params: Param[]): string[][] =>
    params.map((param) => [code(term(param)), text(param.description), rules(param)]);
  const rest = command?.restDescription ? [[code('[args]...'), text(command.restDescription), '']] : [];
  const examples = owner.examples.map((words) => exampleLine(app, words, command));
  return [
    table(['Argument', 'Description', 'Rules'], [...rows(command?.args ?? []), ...rest]),
    owner.ownOptions && `Options:\n\n${codeBlock(plainProse(owner.ownOptions, app, command?.name).split('\n'))}`,
    table([command ? 'Option' : 'Global option', 'Description', 'Rules'], rows(owner.options)),
    table(['Environment variable', 'Description', 'Rules'], rows(owner.environment)),
    table(
      ['Exit status', 'Meaning'],
      owner.exitCodes.map(({ status, description }) => [String(status), text(description)]),
    ),
    examples.length > 0 ? `Examples:\n\n${codeBlock(examples, 'sh')}` : undefined,
  ];
}

/** Links to each command's section of the manual at `page`. */
function contents(app: App, page: string): Blocks {
  const anchor = anchors();
  for (const heading of [app.name, 'Contents', 'Usage', 'Commands']) anchor(heading);
  const commands = listedCommands(app);
  const targets = new Map(commands.map((command) => [command, anchor(typedName(app, command))]));
  const row = (command: Command): string[] => [
    `[${code(command.name)}](${page}#${targets.get(command)})`,
    [
      escapeMarkdown(plainProse(command.summary, app, command.name)),
      ...commandMarks(command).map((mark) => `(${mark})`),
    ]
      .join(' ')
      .trim(),
  ];
  return [...byHeading(commands)].map(([heading, group]) =>
    table([escapeMarkdown(plainProse(heading ?? 'Command', app)), 'Description'], group.map(row)),
  );
}

function commandSection(app: App, command: Command): Blocks {
  return [
    `### ${escapeMarkdown(typedName(app, command))}`,
    prose(plainProse(command.description, app, command.name)),
    usage(app, command),
    factList(commandFacts(command)),
    ...reference(app, command, command),
  ];
}

/** docs/NAME.md */
export function renderManual(app: App): string {
  const lone = loneCommand(app);
  const commands = listedCommands(app);
  const descriptions = new Set([app.description, lone?.description ?? '']);
  const links = app.links.map(
    (link) => `- **See also:** ${/^https?:[^\s<>]+$/.test(link) ? `<${link}>` : escapeMarkdown(link)}`,
  );
  const about = factList([
    ['Version', app.version],
    ['Author', app.author],
    ['License', app.license],
    ['Needs', needsText(app.needs)],
  ]);
  const constants = app.constants.map(({ name, description, assigned }) => [
    code(name),
    escapeMarkdown(plainProse(description, app)),
    code((assigned.literal ?? assigned.text).replaceAll('\n', ' ')),
  ]);
  return joinBlocks([
    `# ${escapeMarkdown(app.name)}`,
    ...[...descriptions].map((text) => prose(plainProse(text, app, lone?.name))),
    [about, ...links].filter(Boolean).join('\n'),
    ...(commands.length > 0 ? ['## Contents', ...contents(app, '')] : []),
    '## Usage',
    usage(app, lone),
    ...(lone ? [factList(commandFacts({ ...lone, aliases: [] })), ...reference(app, lone, lone)] : []),
    ...reference(app, app),
    table(
      ['Built-in option', 'Description'],
      builtinsOf(app).map((builtin) => [code(builtinTerm(builtin)), escapeMarkdown(builtin.description)]),
    ),
    table(['Constant', 'Description', 'Value'], constants),
    ...(commands.length > 0 ? ['## Commands', ...commands.flatMap((command) => commandSection(app, command))] : []),
  ]);
}

/** The part of a project's README that lists the commands. `manual` is the path to docs/NAME.md. */
export function renderOverview(app: App, manual: string): string {
  const page = encodeURI(manual).replace(/[()#?]/g, (char) => `%${char.charCodeAt(0).toString(16)}`);
  return `\n${joinBlocks([usage(app, loneCommand(app)), ...contents(app, page)])}\n`;
}
