import { paramsOf } from '../../model/queries.js';
import type { App, Command } from '../../model/types.js';
import { casePattern, doubleQuote, fillLines, quote } from './quote.js';
import { type AppRules, optionIndex, paramRules, ruleWords } from './rules.js';

function kindOf({ mode, args, subcommands }: Command): string {
  if (mode === 'group') return mode;
  const kind = { raw: 'raw', rest: `rest:${args.length}`, parsed: args.length > 0 ? 'plain' : 'bare' }[mode];
  return subcommands.length > 0 ? `${kind}+` : kind;
}

/** `case` arms that set `variable`. Commands with the same text share one, as bash pays for every line at every start. */
export function caseArms(variable: string, entries: [name: string, text: string][]): string[] {
  const names = new Map<string, string[]>();
  for (const [name, text] of entries)
    names
      .set(text, names.get(text) ?? [])
      .get(text)
      ?.push(casePattern(name));
  return [...names].flatMap(([text, patterns]) => {
    const lines = fillLines(
      patterns.map((pattern) => `${pattern} |`),
      100,
    );
    return lines.map((line, index) =>
      index < lines.length - 1 ? `${line} \\` : `${line.slice(0, -2)}) ${variable}=${text} ;;`,
    );
  });
}

/** The arms of `_sa_find`. */
export function commandTable(app: App, rules: AppRules): string[] {
  const specs = app.commands.map((command): [string, string] => {
    const head = [kindOf(command), optionIndex(command.options)].map(doubleQuote).join(' ');
    return [command.name, quote(`${head} ${ruleWords(rules.byCommand.get(command) ?? [])}`.trimEnd())];
  });
  const aliases = app.commands.flatMap(({ name, path, aliases }) => {
    const patterns = aliases.map((alias) => casePattern([...path.slice(0, -1), alias].join(' ')));
    return patterns.length > 0 ? [`${patterns.join(' | ')}) _sa_find ${quote(name)} && return 0 ;;`] : [];
  });
  return specs.length > 0 ? [...caseArms('_sa_spec', specs), ...aliases] : ["'no commands yet') _sa_spec= ;;"];
}

/** In `run_cmd`, a global option that the words set is checked again, and holds for that command alone. */
export const nestedGlobals = (app: App, rules: AppRules): string[] => [
  ...(rules.globalRelations.length > 0 ? [`_sa_rules=(${ruleWords(rules.globalRelations)} "\${_sa_rules[@]}")`] : []),
  ...app.options.map((option) => {
    const words = ruleWords(paramRules({ ...option, assigned: undefined }, rules.tracked.has(option)));
    return `! _sa_sets ${option.variable} || { local ${option.variable} && _sa_rules=(${words} "\${_sa_rules[@]}"); }`;
  }),
];

/** An `@env` variable keeps its value, but its default must not reach the next command. */
export const ownVariables = ({ args, options, environment }: Command): string[] => [
  ...[...args, ...options].map(({ variable }) => variable),
  ...environment.flatMap(({ variable, default: text }) => (text === undefined ? [] : `${variable}="\${${variable}-}"`)),
];

export const commandLocals = (app: App): string[] =>
  app.commands
    .filter((command) => ownVariables(command).length > 0)
    .map((command) => `${casePattern(command.name)}) local ${ownVariables(command).join(' ')} ;;`);

export function variableDeclarations(app: App): string[] {
  const params = [app, ...app.commands].flatMap(paramsOf).filter(({ assigned }) => !assigned);
  const names = fillLines(
    [...new Set(params.map(({ variable }) => variable))].map((name) => `${name}=''`),
    100,
  );
  const constants = fillLines(
    app.constants.map(({ name }) => name),
    100,
  );
  return [...names.map((line) => `local ${line}`), ...constants.map((line) => `export ${line}`)];
}
