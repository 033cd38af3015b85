// Answers about arguments, options and flags, as the tags of a docstring.
import { isDeepStrictEqual } from 'node:util';
import { UsageError } from '../model/problem.js';
import { paramsOf } from '../model/queries.js';
import type { Param } from '../model/types.js';
import { readApp } from '../source/app.js';
import { splitAttributes } from '../source/attribute-syntax.js';
import { oneLine, reasonFor } from './answers.js';

export const paramKinds = ['arg', 'option', 'flag'] as const;
export type ParamKind = (typeof paramKinds)[number];

export interface ParamAnswers {
  name: string;
  short?: string;
  description?: string;
  required?: boolean;
  repeatable?: boolean;
  choices?: string[];
  pattern?: string;
  default?: string;
}

/** Reads a tag as a sync will. Throws a `UsageError` if it is wrong. */
function readTag(tag: string): Param {
  try {
    const { app, problems } = readApp('app', () => Buffer.from(`## ${tag}\n__command() { :; }\n`));
    const [param] = app.commands.flatMap(paramsOf);
    if (param && problems.length === 0) return param;
    throw new UsageError(problems.map(({ message }) => message).join('; '));
  } catch (thrown) {
    throw new UsageError(reasonFor(thrown));
  }
}

/** The tag for the value of `--arg`, `--option` or `--flag`: a tag's own text, whose name may be bare. */
export function tagFromText(kind: ParamKind, text: string): string {
  const bare = /^([\p{L}\p{N}_][^\s<=.]*)(\.\.\.)?(?=[\s=]|$)/u;
  const forms = {
    arg: '<$1>$2',
    option: /^[^\s=]+(?:\s+<|=)/.test(text.trim()) ? '--$1' : '--$1 <$1>$2',
    flag: '--$1$2',
  };
  const tag = `@${kind} ${oneLine(text).replace(bare, forms[kind])}`;
  try {
    readTag(tag);
  } catch (thrown) {
    throw new UsageError(`${tag.trim()}: ${reasonFor(thrown)}`);
  }
  return tag;
}

/** The pattern without slashes around it, and in a form that the reader takes for a pattern. */
function patternSource(typed: string): string {
  const special = /[\^$[(|*+?\\{]/;
  return special.test(typed) ? typed.replace(/^\/(.+)\/$/, '$1') : `(${typed})`;
}

/** The description with whatever would be read as an attribute turned into prose. */
function defuse(description: string): string {
  const { attributes, slips } = splitAttributes(description);
  const found = [...attributes.map(({ name }) => name), ...slips.map(() => 'slip')];
  const text = found.some((name) => name !== 'pattern')
    ? description.replaceAll('[', '(').replaceAll(']', ')')
    : description;
  return found.includes('pattern') ? text.replace(/(?<=^|[\s\]])\/.*\/(?=$|[\s[])/, '"$&"') : text;
}

function signature(kind: ParamKind, { name, short, required, repeatable }: ParamAnswers): string {
  const dots = repeatable ? '...' : '';
  if (kind === 'arg') return (required ? `<${name}>` : `[${name}]`) + dots;
  return (short ? `-${short}, ` : '') + `--${name}` + (kind === 'option' ? ` <${name}>${dots}` : '');
}

function normalise(kind: ParamKind, answers: ParamAnswers): ParamAnswers {
  const name = answers.name.trim().replace(kind === 'arg' ? /^<(.*)>$/ : /^--(.*)/, '$1');
  const short = answers.short?.trim().replace(/^-/, '') || undefined;
  if (!/^\p{L}[\p{L}\p{M}\d_-]*$/u.test(name)) {
    throw new UsageError(`"${oneLine(name)}" is not a name: use letters, digits, "-" and "_", and start with a letter`);
  }
  if (short && !/^[A-Za-z\d]$/.test(short)) throw new UsageError('a short name is one letter or digit');
  if ([answers.pattern, answers.default, answers.choices].flat().some((value) => /\p{Cc}/u.test(value ?? ''))) {
    throw new UsageError('a pattern, default or choice cannot hold a line break or other control character');
  }
  return {
    ...answers,
    name,
    short,
    required: answers.required ?? (kind === 'arg' && answers.default === undefined),
    choices: answers.choices?.length ? [...new Set(answers.choices.map((choice) => choice.trim()))] : undefined,
    pattern: answers.pattern ? patternSource(answers.pattern) : undefined,
  };
}

const quoteValue = (value: string): string =>
  /^$|^\s|\s$|["[\]]/.test(value) ? `"${value.replace(/["\\]/g, '\\$&')}"` : value;

/** The tag that says exactly what the answers say, as proved by reading it back. */
export function tagFromAnswers(kind: ParamKind, given: ParamAnswers): string {
  const answers = normalise(kind, given);
  const { choices, pattern, short } = answers;
  const attributes = [
    choices && `[choices: ${choices.join(', ')}]`,
    answers.default !== undefined && `[default: ${quoteValue(answers.default)}]`,
    answers.required && kind !== 'arg' && '[required]',
    pattern && `/${pattern}/`,
  ];
  const tagWith = (description: string): string =>
    [`@${kind}`, signature(kind, answers), description, ...attributes].filter(Boolean).join(' ');
  const readsBack = (description: string): boolean => {
    const read = readTag(tagWith(description));
    return isDeepStrictEqual(
      [read.description, read.short?.slice(1), read.choices, read.pattern?.source, read.default],
      [description, short, choices, pattern, answers.default],
    );
  };
  if (!readsBack('')) {
    throw new UsageError(
      'a docstring cannot hold this: keep "," "|" "[" and "]" out of choices, and " /" out of a pattern',
    );
  }
  const text = oneLine(answers.description ?? '');
  const wording = [text, defuse(text), `"${defuse(text)}"`].find((description) => {
    try {
      return readsBack(description);
    } catch {
      return false;
    }
  });
  if (wording === undefined) throw new UsageError('this description would be read as a rule: reword it');
  return tagWith(wording);
}

/** The tags in columns: the tag, the name, and the rest. */
export function alignTags(tags: string[]): string[] {
  const columns = /^(@\w+) (-\S+(?: --\S+)?(?: <[^<>]+>\S*)?|\S+) *(.*)$/;
  const rows = tags.map((tag) => columns.exec(tag)?.slice(1) ?? [tag]);
  const [first = 0, second = 0] = [0, 1].map((column) => Math.max(...rows.map((row) => row[column]?.length ?? 0)));
  return rows.map(([tag = '', name = '', rest = '']) =>
    `${tag.padEnd(first)} ${name.padEnd(second)}  ${rest}`.trimEnd(),
  );
}
