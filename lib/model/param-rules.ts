import { reservedFor } from './names.js';
import { error, type Problem } from './problem.js';
import { findOption, label, negation, paramsOf, spellings } from './queries.js';
import { didYouMean } from './suggest.js';
import type { App, Command, Param } from './types.js';
import { expectation, isInteger } from './values.js';

function checkDefault(param: Param): Problem[] {
  const bad = (message: string, fix: string): Problem[] => [error('bad-default', param.at, message, fix)];
  if (param.assigned && param.default !== undefined) {
    return bad(`the default of ${label(param)} is what the variable is set to`, 'drop the [default:]');
  }
  if (param.required && param.default !== undefined) {
    const fix = param.kind === 'arg' ? `write [${param.name}], or drop the default` : 'drop one of the two';
    return bad(`${label(param)} is required, so its default is never used`, fix);
  }
  const value = param.default ?? (param.assigned?.literal || undefined);
  if (value === undefined) return [];
  const flagValue = param.count
    ? !isInteger(value) && 'a whole number'
    : !/^(true|false)$/.test(value) && 'true or false';
  const expected = param.kind === 'flag' ? flagValue : expectation(param, value);
  return expected
    ? bad(`the default "${value}" of ${label(param)} is not ${expected}`, 'change the default or the rule')
    : [];
}

function checkAlone(app: App, param: Param, typed: Map<string, string>): Problem[] {
  const problems = checkDefault(param);
  const { variable, at } = param;
  const clash = (message: string, fix = `rename ${label(param)}`): number =>
    problems.push(error('name-clash', at, message, fix));
  const owner = reservedFor(variable);
  if (owner && (param.kind !== 'env' || owner === 'shellapp')) clash(`$${variable} belongs to ${owner}`);
  else if (app.styles.some(({ name }) => name === variable)) clash(`$${variable} is a style`);
  else if (app.constants.some(({ name }) => name === variable)) clash(`$${variable} is a constant`);
  else if (/[rAn]/.test(typed.get(variable) ?? '')) clash(`$${variable} is declared so that it cannot take a value`);
  else if (typed.get(variable)?.includes('i')) {
    clash(`$${variable} is declared -i, so bash would evaluate the user's word`, 'drop the -i, and add [type: int]');
  }
  if (param.env === variable) {
    const fix = param.assigned ? `drop the [env:], and write ${variable}=\${${variable}:-DEFAULT}` : undefined;
    clash(`$${variable} cannot be both the variable of ${label(param)} and its [env:]`, fix);
  }
  if (param.count && param.negatable)
    problems.push(error('bad-attribute', at, 'a [count] flag cannot be negated', 'drop one of the two'));
  for (const name of [param.validate, param.complete]) {
    if (name === undefined || app.functions.has(name) || app.uses.some((use) => use.name === name)) continue;
    const fix = didYouMean(name, app.functions, `define ${name}() at the top level of the script`);
    problems.push(error('missing-function', at, `there is no function ${name}`, fix));
  }
  return problems;
}

/** Params that share a spelling or a variable with one before them. */
function checkClashes(inherited: Param[], own: Param[]): Problem[] {
  const claims = (param: Param): string[] =>
    [...spellings(param).reverse(), negation(param), `$${param.variable}`].filter((claim) => claim !== undefined);
  const owners = new Map(inherited.flatMap((param) => claims(param).map((claim) => [claim, param] as const)));
  return own.flatMap((param) => {
    const claim = claims(param).find((name) => owners.has(name));
    const other = owners.get(claim ?? '');
    for (const name of claims(param)) if (!owners.has(name)) owners.set(name, param);
    if (!other || (other.kind === 'env' && param.kind === 'env' && inherited.includes(other))) return [];
    const where = `${inherited.includes(other) ? 'the global ' : ''}${label(other)} on line ${other.at.line}`;
    const message = param.implied
      ? `@confirm needs ${claim}, which is taken by ${where}`
      : `${claim} is already taken by ${where}`;
    return [error('name-clash', param.at, message, 'rename one of the two')];
  });
}

function checkRelations(param: Param, options: Param[]): Problem[] {
  return [...param.conflicts, ...param.requires].flatMap((name) => {
    const other = findOption(options, name);
    const bad = (message: string, fix: string): Problem[] => [error('bad-attribute', param.at, message, fix)];
    if (!other)
      return bad(
        `there is no option ${name}`,
        didYouMean(name, options.flatMap(spellings), 'declare it, or drop the attribute'),
      );
    if (other === param) return bad(`${label(param)} names itself`, 'name another option');
    const both = [param.conflicts, param.requires].every((names) =>
      names.some((one) => findOption(options, one) === other),
    );
    return both ? bad(`${label(param)} both requires and conflicts with ${name}`, 'drop one of the two') : [];
  });
}

function checkArgOrder({ args, mode }: Command): Problem[] {
  return args.flatMap((arg, index) => {
    const before = args[index - 1];
    const bad = (message: string, fix: string): Problem[] => [error('argument-order', arg.at, message, fix)];
    if (before?.repeatable)
      return bad(`${label(before)} takes every word, so none is left for ${label(arg)}`, `put ${label(before)} last`);
    if (before && !before.required && arg.required) {
      return bad(`the required ${label(arg)} follows the optional [${before.name}]`, 'put required arguments first');
    }
    return arg.repeatable && mode === 'rest'
      ? bad(`${label(arg)} and @rest both take the remaining words`, 'drop one of the two')
      : [];
  });
}

/** `typed` gives the `declare` letters of each top-level variable. */
export function checkParams(app: App, typed: Map<string, string>): Problem[] {
  const globals = paramsOf(app);
  const everyOption = [...app.options, ...app.commands.flatMap(({ options }) => options)];
  const checkOwner = (params: Param[], inherited: Param[], options: Param[]): Problem[] => [
    ...params.flatMap((param) => [...checkAlone(app, param, typed), ...checkRelations(param, options)]),
    ...checkClashes(inherited, params),
  ];
  return [
    ...checkOwner(globals, [], everyOption),
    ...app.commands.flatMap((command) => [
      ...checkOwner(paramsOf(command), globals, [...app.options, ...command.options]),
      ...checkArgOrder(command),
    ]),
  ];
}
