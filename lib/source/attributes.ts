import { PatternError, translatePattern } from '../model/pattern.js';
import { error, type Location, type Problem } from '../model/problem.js';
import { didYouMean } from '../model/suggest.js';
import { type Param, valueTypes } from '../model/types.js';
import { isDecimal, isInteger } from '../model/values.js';
import { type Attribute, type AttributeName, splitAttributes, unquote } from './attribute-syntax.js';

/** Sets the attribute on the param, or says what is wrong and how to mend it. */
type Apply = (param: Param, value: string) => [message: string, fix: string] | undefined;

export const isIdentifier = (name: string): boolean => /^[A-Za-z_]\w*$/.test(name);

const set =
  (assign: (param: Param, value: string) => unknown): Apply =>
  (param, value) =>
    void assign(param, value);

const relation =
  (key: 'conflicts' | 'requires'): Apply =>
  (param, value) => {
    const names = value.split(/[\s,|]+/).filter(Boolean);
    if (names.length === 0) return [`[${key}:] names no option`, `write [${key}: --other]`];
    param[key].push(...names.map((name) => (name.startsWith('-') ? name : `--${name}`)));
    return undefined;
  };

const functionName =
  (key: 'validate' | 'complete'): Apply =>
  (param, value) => {
    if (!/^[\w:.-]+$/.test(value)) return [`"${value}" is not the name of a function`, `write [${key}: my_function]`];
    param[key] = value;
    return undefined;
  };

const appliers: Record<Exclude<AttributeName, 'pattern'>, Apply> = {
  default: set((param, value) => (param.default = unquote(value))),
  required: set((param) => (param.required = true)),
  count: set((param) => (param.count = true)),
  conflicts: relation('conflicts'),
  requires: relation('requires'),
  validate: functionName('validate'),
  complete: functionName('complete'),
  choices(param, value) {
    const list = /^"[^"]*[,|][^"]*"$/.test(value) ? unquote(value) : value;
    const choices = list.split(list.includes(',') ? ',' : '|').map((choice) => unquote(choice.trim()));
    if (choices.includes('')) return ['one of the choices is empty', 'write [choices: a, b]'];
    param.choices = [...new Set(choices)];
    return undefined;
  },
  env(param, value) {
    if (!isIdentifier(value)) return [`"${value}" cannot name an environment variable`, 'write [env: MY_NAME]'];
    param.env = value;
    return undefined;
  },
  type(param, value) {
    param.type = valueTypes.find((type) => type === value.toLowerCase());
    return param.type
      ? undefined
      : [`"${value}" is not a type`, didYouMean(value, valueTypes, `use ${valueTypes.join(', ')}`)];
  },
  range(param, value) {
    const bounds = value.split('..').map((bound) => bound.trim());
    const [min, max] = bounds.map((bound) => bound || undefined);
    const isNumber = (bound = '0'): boolean => isDecimal(bound) && !/^\.|\.$/.test(bound);
    if (bounds.length !== 2 || !(min ?? max) || !isNumber(min) || !isNumber(max)) {
      return [`"${value}" is not a range`, 'write [range: 1..9], [range: 0..] or [range: ..1.5]'];
    }
    if (min && max && Number(min) > Number(max)) return ['this range is empty', `write [range: ${max}..${min}]`];
    const tidy = (bound?: string): string | undefined => (bound && isInteger(bound) ? String(BigInt(bound)) : bound);
    param.range = { min: tidy(min), max: tidy(max) };
    return undefined;
  },
};

const ofValues: AttributeName[] = ['default', 'choices', 'type', 'range', 'validate', 'pattern', 'required'];
const ofCommandLine: AttributeName[] = ['env', 'conflicts', 'requires'];
const allowed: Record<Param['kind'], AttributeName[]> = {
  arg: [...ofValues, ...ofCommandLine, 'complete'],
  option: [...ofValues, ...ofCommandLine, 'complete'],
  flag: [...ofCommandLine, 'default', 'required', 'count'],
  env: ofValues,
};

function applyPattern(param: Param, { value, index }: Attribute, locate: (index: number) => Location): Problem[] {
  try {
    param.pattern = { source: value, ere: translatePattern(value).ere };
    return [];
  } catch (thrown) {
    if (!(thrown instanceof PatternError)) throw thrown;
    return [error('bad-pattern', locate(index + thrown.index), `bad pattern: ${thrown.message}`, thrown.fix)];
  }
}

/** A range needs numbers, and implies their type if none is given. */
function settleRange(param: Param): Problem[] {
  if (!param.range) return [];
  const whole = Object.values(param.range).every((bound) => bound === undefined || isInteger(bound));
  param.type ??= whole ? 'int' : 'float';
  if (param.type === 'float' || (param.type === 'int' && whole)) return [];
  param.range = undefined;
  return [
    error(
      'bad-attribute',
      param.at,
      `this range does not fit [type: ${param.type}]`,
      'use [type: float], or drop the range',
    ),
  ];
}

const longestText = 10_000;

/** Reads a param's description and attributes into it. */
export function describeParam(param: Param, text: string, locate: (index: number) => Location): Problem[] {
  if (text.length > longestText) {
    return [
      error('bad-tag', param.at, `this is over ${longestText} characters long`, 'move the detail into the prose'),
    ];
  }
  const { description, attributes, slips } = splitAttributes(text);
  param.description = description;
  const problems = slips.map(({ written, meant, index }) =>
    error('bad-attribute', locate(index), `${written} is not an attribute`, `did you mean ${meant}?`),
  );
  const seen = new Set<string>();
  for (const attribute of attributes) {
    const { name, value, index } = attribute;
    const report = (message: string, fix: string): number =>
      problems.push(error('bad-attribute', locate(index), message, fix));
    const shown = name === 'pattern' ? 'a pattern' : `[${name}]`;
    if (!allowed[param.kind].includes(name)) {
      const other = {
        flag: 'make it an @option',
        option: name === 'count' && 'make it a @flag',
        arg: false,
        env: false,
      };
      report(`${shown} does not apply to @${param.kind}`, ['drop it', other[param.kind]].filter(Boolean).join(', or '));
    } else if (seen.has(name) && name !== 'conflicts' && name !== 'requires') {
      report(`${shown} is given twice`, 'drop one');
    } else if (name === 'pattern') {
      problems.push(...applyPattern(param, attribute, locate));
    } else {
      const wrong = appliers[name](param, value);
      if (wrong) report(...wrong);
    }
    seen.add(name);
  }
  return [...problems, ...settleRange(param)];
}
