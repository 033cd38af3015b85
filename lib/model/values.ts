import { runInNewContext } from 'node:vm';
import { translatePattern } from './pattern.js';
import type { Param } from './types.js';

export function isInteger(value: string): boolean {
  return /^[-+]?\d+$/.test(value) && BigInt(value.replace(/^[-+]/, '')) < 2n ** 63n;
}

export const isDecimal = (value: string): boolean => /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d{1,4})?$/i.test(value);

function matches(source: string, value: string): boolean {
  const regex = new RegExp(translatePattern(source).js, 'su');
  const repeats = source.match(/[*+?{]/g)?.length ?? 0;
  if (!/\)[*+{]/.test(source) && value.length ** repeats < 1e7) return regex.test(value);
  // JavaScript can backtrack for ever where a POSIX matcher would not. The app then has the last word.
  try {
    return runInNewContext('regex.test(value)', { regex, value }, { timeout: 250 }) as boolean;
  } catch {
    return true;
  }
}

/** What was expected of a value that breaks the param's rules. Files and `[validate:]` wait for the app to run. */
export function expectation(
  param: Pick<Param, 'type' | 'range' | 'choices' | 'pattern'>,
  value: string,
): string | undefined {
  const { type, range, choices, pattern } = param;
  if (type === 'int' && !isInteger(value)) return 'a whole number';
  if (type === 'float' && !isDecimal(value)) return 'a number';
  const number = type === 'int' ? BigInt : Number;
  const [min = value, max = value] = [range?.min, range?.max];
  if (range && (number(value) < number(min) || number(value) > number(max))) {
    return `a number in ${range.min ?? ''}..${range.max ?? ''}`;
  }
  if (choices && !choices.includes(value)) return `one of ${choices.join(', ')}`;
  if (pattern && !matches(pattern.source, value)) return `a match for /${pattern.source}/`;
  return undefined;
}
