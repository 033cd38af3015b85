import { type Builtin, builtinsOf } from '../../model/builtins.js';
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
import { HelpPage, type Row } from './help-page.js';
import { casePattern } from './quote.js';

const program = HelpPage.variable('_sa_prog');

// Long names line up whether or not there is a short one.
const optionTerm = (text: string): string => (text.startsWith('--') ? `    ${text}` : text);

const paramRow = (param: Param): Row => ({
  term: optionTerm(term(param)),
  text: param.description,
  notes: facts(param).map(([name, value]) => (value === undefined ? `[${name}]` : `[${name}: ${value}]`)),
});

const builtinRow = (builtin: Builtin): Row => ({ term: optionTerm(builtinTerm(builtin)), text: builtin.description });

function addUsage(page: HelpPage, own: string | undefined, forms: string[]): void {
  if (own) page.block('Usage', page.expand(own).split('\n'));
  else page.inline([['Usage', forms.map((form) => `${program} ${form}`)]]);
}

function addCommands(page: HelpPage, commands: Command[], depth: number): void {
  const row = (command: Command): Row => ({
    term: [command.path.slice(depth).join(' '), ...command.aliases].join(', '),
    text: command.summary.replace(/\$\{CMD\}|\$CMD\b/g, command.name),
    notes: commandMarks(command).map((mark) => `(${mark})`),
  });
  const all = commands.map(row);
  const groups = depth > 0 ? new Map([[undefined, commands]]) : byHeading(commands);
  for (const [heading, group] of groups)
    page.table(page.expand(heading ?? 'Commands').replace(/:$/, ''), group.map(row), all);
}

/** The tables of arguments and options. `others` are rows that follow the options. */
function addParams(page: HelpPage, owner: Documented, command: Command | undefined, others: Row[]): void {
  const rest = command?.restDescription ? [{ term: '[args]...', text: command.restDescription }] : [];
  const args = [...(command?.args.map(paramRow) ?? []), ...rest];
  const options = [...owner.options.map(paramRow), ...others];
  page.table('Arguments', args);
  if (owner.ownOptions) page.block('Options', page.expand(owner.ownOptions).split('\n'));
  else page.table('Options', options);
}

function addEnding(page: HelpPage, app: App, owners: Documented[], command?: Command): void {
  page.table(
    'Environment',
    owners.flatMap(({ environment }) => environment.map(paramRow)),
  );
  const typed = [app.name, ...(command && command !== loneCommand(app) ? [command.name] : [])].join(' ');
  const examples = owners.flatMap((owner) => owner.examples.map((words) => exampleLine(app, words, command)));
  page.block(
    'Examples',
    examples.map((line) => (`${line} `.startsWith(`${typed} `) ? program + line.slice(typed.length) : line)),
  );
  const exitCodes = owners.flatMap((owner) => owner.exitCodes);
  page.table(
    'Exit status',
    exitCodes.map(({ status, description }) => ({ term: String(status), text: description })),
  );
}

const inlineFacts = (entries: [string, string | undefined][]): [string, string[]][] =>
  entries.map(([title, text]) => [title, text === undefined ? [] : [text]]);

function commandPage(app: App, command: Command): HelpPage {
  const page = new HelpPage(app, command.name);
  page.text(page.expand(command.description));
  addUsage(page, command.ownUsage, usageForms(app, command));
  page.inline(inlineFacts(commandFacts(command)));
  addCommands(page, listedCommands(app, command), command.path.length);
  addParams(page, command, command, builtinsOf(app, command).map(builtinRow));
  if (app.options.length > 0) page.include('_sa_globals');
  addEnding(page, app, [{ ...command, environment: [...app.environment, ...command.environment] }], command);
  return page;
}

function appPage(app: App): HelpPage {
  const lone = loneCommand(app);
  const owners = lone ? [app, lone] : [app];
  const page = new HelpPage(app, lone?.name ?? '');
  page.text(
    [HelpPage.variable('_sa_b') + HelpPage.variable('_sa_self') + HelpPage.variable('_sa_o'), app.version]
      .filter(Boolean)
      .join(' '),
  );
  for (const description of new Set(owners.map((owner) => owner.description))) page.text(page.expand(description));
  addUsage(page, lone?.ownUsage ?? app.ownUsage, usageForms(app));
  const commands = listedCommands(app);
  addCommands(page, commands, 0);
  const options = [...(lone?.options ?? []), ...app.options];
  addParams(
    page,
    { ...app, options, ownOptions: lone?.ownOptions ?? app.ownOptions },
    lone,
    builtinsOf(app).map(builtinRow),
  );
  const constants = app.constants.map(({ name, description, assigned }) => ({
    term: name,
    text: description,
    notes: [`[value: ${assigned.literal ?? assigned.text}]`],
  }));
  page.table('Constants', constants);
  addEnding(page, app, owners, lone);
  const about: [string, string | undefined][] = [
    ['Author', app.author],
    ['License', app.license],
  ];
  const behaviour = lone ? commandFacts({ ...lone, aliases: [], needs: [...app.needs, ...lone.needs] }) : [];
  page.inline([
    ...inlineFacts([...behaviour, ['Needs', lone ? undefined : needsText(app.needs)], ...about]),
    ['See also', app.links],
  ]);
  if (commands.length > 0) page.text(`Run '${program} <command> --help' for more on a command.`);
  return page;
}

/** The global options, which every command's help ends with. */
export function globalHelp(app: App): string[] {
  if (app.options.length === 0 || loneCommand(app) || app.commands.length === 0) return [];
  const page = new HelpPage(app, '');
  page.table('Global options', app.options.map(paramRow));
  return [`local _sa_globals=${page.toBash()}`];
}

export const helpTable = (app: App): string[] =>
  (loneCommand(app) ? [] : app.commands).map(
    (command) => `${casePattern(command.name)}) _sa_text=${commandPage(app, command).toBash()} ;;`,
  );

export const appHelp = (app: App): string => appPage(app).toBash();
