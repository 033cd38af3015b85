import { paramsOf } from '../../model/queries.js';
import type { App, Command } from '../../model/types.js';
import { casePattern, doubleQuote, fillLines, quote } from './quote.js';
import { type AppRules, optionIndex, paramRules, ruleWords } from './rules.js';

function kindOf({ mode, args, subcommands }: Command): string {
  if (mode === 'group') return mode;
  const kind = { raw: 'raw', rest: `rest:${args.length}`, parsed: args.length > 0 ? 'plain' : 'bare' }[mode];
  return subcommands.length > 0 ? `${kind}+` : kind;
}

const namesOf = ({ name, path, aliases }: Command): string[] => [
  name,
  ...aliases.map((alias) => [...path.slice(0, -1), alias].join(' ')),
];

/** One line of `_sa_find` for each command. */
export const commandTable = (app: App, rules: AppRules): string[] =>
  app.commands.length === 0
    ? ["'no commands yet') _sa_spec= ;;"]
    : app.commands.map((command) => {
        const head = [command.name, kindOf(command), optionIndex(command.options)].map(doubleQuote).join(' ');
        const spec = `${head} ${ruleWords(rules.byCommand.get(command) ?? [])}`.trimEnd();
        return `${namesOf(command).map(casePattern).join(' | ')}) _sa_spec=${quote(spec)} ;;`;
      });

/** In `run_cmd`, a global option that the words set is checked again, and holds for that command alone. */
export const nestedGlobals = (app: App, rules: AppRules): string[] => [
  ...(rules.globalRelations.length > 0 ? [`_sa_rules=(${ruleWords(rules.globalRelations)} "\${_sa_rules[@]}")`] : []),
  ...app.options.map((option) => {
    const words = ruleWords(paramRules({ ...option, assigned: undefined }, rules.tracked));
    return `! _sa_sets ${option.variable} || { local ${option.variable} && _sa_rules=(${words} "\${_sa_rules[@]}"); }`;
  }),
];

const ownVariables = ({ args, options }: Command): string[] => [...args, ...options].map(({ variable }) => variable);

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
