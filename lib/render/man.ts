import { builtinsOf } from '../model/builtins.js';
import { plainProse } from '../model/prose.js';
import { loneCommand, signature, stem } from '../model/queries.js';
import type { App, Command, Documented, Param } from '../model/types.js';
import {
  builtinTerm,
  byHeading,
  commandFacts,
  exampleLine,
  facts,
  listedCommands,
  needsText,
  term,
  usageForms,
} from './describe.js';
import { bold, escapeRoff, filled, paragraphs, prose, tagged, verbatim } from './roff.js';

/** The app, and the command that `${CMD}` stands for. */
interface Subject {
  app: App;
  command?: Command;
}

const plain = ({ app, command }: Subject, text: string): string => plainProse(text, app, command?.name);

const section = (title: string, lines: string[]): string[] =>
  lines.length > 0 ? [`.SH "${escapeRoff(title.toUpperCase())}"`, ...lines] : [];

const labelled = (title: string, lines: string[]): string[] =>
  lines.length > 0 ? [bold(`${title}:`), '.RS 2', ...lines, '.RE'] : [];

const factLines = (entries: [string, string | undefined][]): string[] =>
  entries
    .flatMap(([name, text]) =>
      text === undefined ? [] : ['.br', ...filled(`${bold(`${name}:`)} ${escapeRoff(text)}`)],
    )
    .slice(1);

function paramEntry(subject: Subject, param: Param): string[] {
  const notes = facts(param).map(([name, value]) => (value === undefined ? `[${name}]` : `[${name}: ${value}]`));
  return tagged(bold(term(param)), [plain(subject, param.description), ...notes].join(' '));
}

const paramList = (subject: Subject, params: Param[]): string[] =>
  params.flatMap((param) => paramEntry(subject, param));

function usage(subject: Subject, own: string | undefined, typed: string): string[] {
  if (own) return verbatim(plain(subject, own).split('\n'));
  return usageForms(subject.app, subject.command)
    .flatMap((form) => ['.br', ...filled(`${bold(typed)} ${escapeRoff(form)}`)])
    .slice(1);
}

function argumentList(subject: Subject): string[] {
  const { args = [], restDescription } = subject.command ?? {};
  const rest = restDescription ? tagged(bold('[args]...'), plain(subject, restDescription)) : [];
  return [...paramList(subject, args), ...rest];
}

const ownOptions = (subject: Subject, own: string | undefined): string[] | undefined =>
  own ? verbatim(plain(subject, own).split('\n')) : undefined;

const examples = ({ app, command }: Subject, owner: Documented): string[] =>
  verbatim(owner.examples.map((words) => exampleLine(app, words, command)));

const exitCodes = (subject: Subject, owner: Documented): string[] =>
  owner.exitCodes.flatMap(({ status, description }) => tagged(bold(String(status)), plain(subject, description)));

function commandEntry(app: App, command: Command): string[] {
  const subject = { app, command };
  return [
    `.SS "${escapeRoff(command.name + (command.isDefault ? ' (default)' : ''))}"`,
    ...paragraphs([
      usage(subject, command.ownUsage, `${app.name} ${command.name}`),
      prose(plain(subject, command.description)),
      factLines(commandFacts(command)),
      labelled('Arguments', argumentList(subject)),
      labelled('Options', ownOptions(subject, command.ownOptions) ?? paramList(subject, command.options)),
      labelled('Environment', paramList(subject, command.environment)),
      labelled('Examples', examples(subject, command)),
      labelled('Exit status', exitCodes(subject, command)),
    ]),
  ];
}

const commandSections = (app: App): string[] =>
  [...byHeading(listedCommands(app))].flatMap(([heading, commands]) =>
    section(
      heading === undefined ? 'Commands' : `Commands: ${plain({ app }, heading).replace(/:$/, '')}`,
      commands.flatMap((command) => commandEntry(app, command)),
    ),
  );

/** The title and the NAME section, after the mark by which `--install` knows the page. */
export function manOpening(app: App): string[] {
  const lone = loneCommand(app);
  const summary = plainProse(app.summary || lone?.summary || '', app, lone?.name).trim() || 'a command-line tool';
  const source = [app.name, app.version].filter(Boolean).join(' ');
  return [
    `.\\" ${signature(app).replace(/\s/g, ' ')} It has no date: groff leaves the field empty, and mandoc fills it in.`,
    '.ie \\n(.x .ds Dt \\&',
    '.el .ds Dt $Mdocdate$',
    `.TH "${escapeRoff(stem(app.name).toUpperCase())}" 1 "\\*(Dt" "${escapeRoff(source)}" "User Commands"`,
    '.nh',
    '.ad l',
    ...section('Name', filled(escapeRoff(`${stem(app.name)} - ${summary}`))),
  ];
}

/** The manual page, in man(7). The same app gives the same bytes on any day. */
export function renderMan(app: App): string {
  const lone = loneCommand(app);
  const subject = { app, command: lone };
  const owners = lone ? [app, lone] : [app];
  const fromOwners = (part: (owner: Documented) => string[]): string[] => owners.flatMap(part);
  const needs = [...app.needs, ...(lone?.needs ?? [])];
  const options = ownOptions(subject, lone?.ownOptions ?? app.ownOptions) ?? [
    ...paramList(subject, [...(lone?.options ?? []), ...app.options]),
    ...builtinsOf(app).flatMap((builtin) => tagged(bold(builtinTerm(builtin)), builtin.description)),
  ];
  const description = paragraphs([
    ...[...new Set(owners.map((owner) => owner.description))].map((text) => prose(plain(subject, text))),
    factLines(lone ? commandFacts({ ...lone, aliases: [], needs }) : [['Needs', needsText(needs)]]),
  ]);
  const constants = app.constants.flatMap(({ name, description, assigned }) =>
    tagged(bold(name), `${plain(subject, description)} [value: ${assigned.literal ?? assigned.text}]`),
  );
  const dotenv = app.dotenv ? tagged(bold(app.dotenv), 'NAME=value lines that are added to the environment') : [];
  const lines = [
    ...manOpening(app),
    ...section('Synopsis', usage(subject, lone?.ownUsage ?? app.ownUsage, app.name)),
    ...section('Description', description),
    ...section('Arguments', argumentList(subject)),
    ...section('Options', options),
    ...commandSections(app),
    ...section('Constants', constants),
    ...section(
      'Environment',
      fromOwners((owner) => paramList(subject, owner.environment)),
    ),
    ...section('Files', dotenv),
    ...section(
      'Exit status',
      fromOwners((owner) => exitCodes(subject, owner)),
    ),
    ...section(
      'Examples',
      fromOwners((owner) => examples(subject, owner)),
    ),
    ...section('Author', prose(app.author ?? '')),
    ...section('License', prose(app.license ?? '')),
    ...section('See also', verbatim(app.links)),
  ];
  return `${lines.join('\n')}\n`;
}
