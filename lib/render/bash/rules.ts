// The words that `_sa_check` and `_sa_prepare` follow, in templates/runtime/.
import { findOption, negation, paramsOf, spellings } from '../../model/queries.js';
import type { App, Command, Param } from '../../model/types.js';
import { doubleQuote } from './quote.js';

/** A rule's name, and the bash word for it. */
export interface Rule {
  name: string;
  word: string;
}

const rule = (name: string, text?: string): Rule => ({
  name,
  word: doubleQuote(text === undefined ? name : `${name}=${text}`),
});

const when = (condition: unknown, name: string, text?: string): Rule[] => (condition ? [rule(name, text)] : []);

const given = (name: string, text: string | undefined): Rule[] => when(text !== undefined, name, text);

/** Maps each spelling to what it sets: ` -e:env= --env:env= -f:force=true`. */
export function optionIndex(options: Param[]): string {
  const entries = options.flatMap((option) => {
    const value = option.kind === 'option' ? '' : option.count ? '1' : 'true';
    const off = negation(option);
    return [
      ...(off ? [` ${off}:${option.variable}=false`] : []),
      ...spellings(option).map((name) => ` ${name}:${option.variable}=${value}`),
    ];
  });
  return entries.join('');
}

function head({ kind, repeatable, count, variable, name }: Param): Rule[] {
  if (kind === 'env') return [rule('environment', variable)];
  if (kind === 'arg')
    return [
      rule(repeatable ? 'args' : 'arg', variable),
      ...when(variable.replaceAll('_', '-') !== name, 'shown', name),
    ];
  return [rule(count ? 'count' : repeatable ? 'list' : kind, variable)];
}

function fallback({ assigned, repeatable, variable, default: text }: Param): Rule[] {
  if (!assigned) return given('default', text);
  return repeatable
    ? [{ name: 'preset', word: `\${${variable}[@]+"\${${variable}[@]/#/preset=}"}` }]
    : [{ name: 'default', word: `\${${variable}:+"default=$${variable}"}` }];
}

function valueRules({ type, range, choices, pattern, validate }: Param): Rule[] {
  return [
    ...(type && type !== 'path' ? [{ name: type, word: `type=${type}` }] : []),
    ...when(range, type === 'int' ? 'range' : 'between', `${range?.min ?? ''}..${range?.max ?? ''}`),
    ...given('choices', choices?.join(', ')),
    ...given('pattern', pattern?.ere),
    ...when(pattern && pattern.ere !== pattern.source, 'shown', pattern?.source),
    ...given('validate', validate),
  ];
}

/** A param is tracked if a `[conflicts:]` or `[requires:]` asks about it. */
export function paramRules(param: Param, isTracked: boolean): Rule[] {
  const start = [...head(param), ...given('env', param.env)];
  const track = when(isTracked, 'track');
  const required = when(param.required, 'required');
  if (param.kind === 'flag') {
    const fromEnv = param.count ? { name: 'int', word: 'type=int' } : rule('boolean');
    return [...start, ...(param.env ? [fromEnv] : []), ...track, ...required, ...fallback(param)];
  }
  const exported = when(param.kind === 'env' && param.default !== undefined, 'export');
  return [...start, ...track, ...fallback(param), ...required, ...valueRules(param), ...exported];
}

interface Relation {
  name: 'conflicts' | 'requires';
  pair: [Param, Param];
}

/** The relations that `params` state, as far as `options` hold the other party. */
function relations(params: Param[], options: Param[]): Relation[] {
  return params.flatMap((param) =>
    (['conflicts', 'requires'] as const).flatMap((name) =>
      param[name].flatMap((spelling): Relation[] => {
        const other = findOption(options, spelling);
        return other ? [{ name, pair: [param, other] }] : [];
      }),
    ),
  );
}

const commandRelations = (app: App, command: Command): Relation[] => [
  ...relations(app.options, command.options),
  ...relations(paramsOf(command), [...app.options, ...command.options]),
];

const relationRule = ({ name, pair }: Relation): Rule => rule(name, pair.map(({ variable }) => variable).join(','));

const needsRules = (needs: string[][]): Rule[] => needs.map((programs) => rule('needs', programs.join('|')));

/** "$@" must see an argument's value if that is not simply the word that was typed. */
const changesWord = (arg: Param): boolean => arg.default !== undefined || arg.env !== undefined || arg.type === 'int';

function commandRules(app: App, command: Command, tracked: Set<Param>): Rule[] {
  const asks = command.confirm !== undefined || command.options.some(({ implied }) => implied);
  const canAgree =
    findOption([...app.options, ...command.options], '--yes')?.kind === 'flag' && command.depends.length > 0;
  return [
    ...command.args.flatMap((arg, index) => [
      ...paramRules(arg, tracked.has(arg)),
      ...when(changesWord(arg) && command.mode !== 'rest', 'put', String(index)),
    ]),
    ...[...command.options, ...command.environment].flatMap((param) => paramRules(param, tracked.has(param))),
    ...commandRelations(app, command).map(relationRule),
    ...given('deprecated', command.deprecated),
    ...needsRules(command.needs),
    ...when(asks || canAgree, 'agreed', 'yes'),
    ...given('confirm', command.confirm),
    ...command.depends.map((name) => rule('depends', name)),
  ];
}

export interface AppRules {
  tracked: Set<Param>;
  /** One list for each global param, then the rest. */
  global: Rule[][];
  globalRelations: Rule[];
  byCommand: Map<Command, Rule[]>;
  /** The name of every rule that the app uses. */
  used: Set<string>;
}

export function compileRules(app: App): AppRules {
  const amongGlobals = relations(app.options, app.options);
  const all = [...amongGlobals, ...app.commands.flatMap((command) => commandRelations(app, command))];
  const tracked = new Set(all.flatMap(({ pair }) => pair));
  const globalRelations = amongGlobals.map(relationRule);
  const global = [
    ...paramsOf(app).map((param) => paramRules(param, tracked.has(param))),
    globalRelations,
    needsRules(app.needs),
  ].filter((rules) => rules.length > 0);
  const byCommand = new Map(app.commands.map((command) => [command, commandRules(app, command, tracked)]));
  const used = new Set([...global, ...byCommand.values()].flatMap((rules) => rules.map(({ name }) => name)));
  return { tracked, global, globalRelations, byCommand, used };
}

export const ruleWords = (rules: Rule[]): string => rules.map(({ word }) => word).join(' ');
