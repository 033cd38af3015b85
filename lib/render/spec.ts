// The JSON model that docs/model.md describes. Every key is always there, and `null` stands for "not given".
import { builtinsOf } from '../model/builtins.js';
import { plainProse } from '../model/prose.js';
import type { App, Command, Documented, Param } from '../model/types.js';

/** Raise this when a key is removed or changes its meaning. A new key needs no new version. */
export const specVersion = 1;

type Plain = (text: string) => string;

const paramSpec = (param: Param, plain: Plain): object => ({
  kind: param.kind,
  name: param.name,
  variable: param.variable,
  long: param.long,
  short: param.short,
  placeholder: param.placeholder,
  description: plain(param.description),
  required: param.required,
  repeatable: param.repeatable,
  negatable: param.negatable,
  count: param.count,
  default: param.default ?? param.assigned?.literal,
  defaultExpression: param.assigned?.literal === undefined ? param.assigned?.text : undefined,
  choices: param.choices,
  pattern: param.pattern && { source: param.pattern.source, ere: param.pattern.ere },
  type: param.type,
  range: param.range && { min: param.range.min, max: param.range.max },
  env: param.env,
  conflicts: param.conflicts,
  requires: param.requires,
  validate: param.validate,
  complete: param.complete,
});

const documentedSpec = (owner: Documented, plain: Plain): object => ({
  summary: plain(owner.summary),
  description: plain(owner.description),
  usageText: owner.ownUsage && plain(owner.ownUsage),
  optionsText: owner.ownOptions && plain(owner.ownOptions),
  options: owner.options.map((param) => paramSpec(param, plain)),
  environment: owner.environment.map((param) => paramSpec(param, plain)),
  needs: owner.needs,
  examples: owner.examples.map(plain),
  exitCodes: owner.exitCodes.map(({ status, description }) => ({ status, description: plain(description) })),
});

function commandSpec(app: App, command: Command): object {
  const plain: Plain = (text) => plainProse(text, app, command.name);
  return {
    name: command.name,
    path: command.path,
    aliases: command.aliases,
    function: command.function,
    mode: command.mode,
    heading: command.heading && plain(command.heading),
    hidden: command.hidden,
    default: command.isDefault,
    deprecated: command.deprecated,
    confirm: command.confirm,
    depends: command.depends,
    args: command.args.map((param) => paramSpec(param, plain)),
    restDescription: command.restDescription && plain(command.restDescription),
    ...documentedSpec(command, plain),
    subcommands: command.subcommands.map(({ name }) => name),
  };
}

const json = (value: unknown): string => JSON.stringify(value, (_key, inner: unknown) => inner ?? null);

/** A line for each item of a list, so that a command adds one line to an app that embeds the model. */
const member = (value: unknown): string =>
  Array.isArray(value) && value.length > 0 ? `[\n    ${value.map(json).join(',\n    ')}\n  ]` : json(value);

/** What `shellapp inspect --json` and an app's `--spec` print. */
export function renderSpec(app: App): string {
  const plain: Plain = (text) => plainProse(text, app);
  const spec = {
    specVersion,
    name: app.name,
    version: app.version,
    author: app.author,
    license: app.license,
    links: app.links,
    dotenv: app.dotenv,
    update: app.update,
    ...documentedSpec(app, plain),
    constants: app.constants.map(({ name, description, assigned }) => ({
      name,
      description: plain(description),
      value: assigned.literal,
      expression: assigned.literal === undefined ? assigned.text : undefined,
    })),
    builtins: builtinsOf(app).map(({ id, long, short, description }) => ({ name: id, long, short, description })),
    commands: app.commands.map((command) => commandSpec(app, command)),
  };
  const members = Object.entries(spec).map(([key, value]) => `  ${json(key)}: ${member(value)}`);
  return `{\n${members.join(',\n')}\n}\n`;
}
