import { relative } from 'node:path';
import { type Problem, ProblemError, UsageError } from '../model/problem.js';
import type { Change } from '../project/change.js';

/** A path as short as it can be from here. */
export function shownPath(path: string): string {
  const near = relative(process.cwd(), path) || '.';
  return near.length <= path.length ? near : path;
}

const colours = { error: 31, warning: 33, note: 36 };

function paint(text: string, code: number, stream: NodeJS.WriteStream): string {
  const { FORCE_COLOR = '0', NO_COLOR, TERM } = process.env;
  const styled = FORCE_COLOR !== '0' || (stream.isTTY && !NO_COLOR && TERM !== 'dumb');
  return styled ? `\x1b[1;${code}m${text}\x1b[0m` : text;
}

/** The author's text must not be able to drive the terminal. */
export const printable = (text: string): string => text.replace(/(?![\t\n])\p{Cc}/gu, '?');

/** The line with a caret under the column. A very long line is cut down to the part around it. */
function excerpt(source: string, column: number): string[] {
  const from = Math.max(column - 100, 0);
  const line = printable(source.slice(from, from + 160));
  return [`  ${line}`, `  ${line.slice(0, column - 1 - from).replace(/[^\t]/gu, ' ')}^`];
}

export function formatProblem(
  { code, severity, message, fix, at }: Problem,
  stream: NodeJS.WriteStream = process.stderr,
): string {
  const located = at && 'line' in at ? at : undefined;
  const place = at ? shownPath(at.file) + (located ? `:${located.line}:${located.column}` : '') : 'shellapp';
  return [
    `${place}: ${paint(severity, colours[severity], stream)}: ${printable(message)}${severity === 'note' ? '' : ` [${code}]`}`,
    ...(located ? excerpt(located.source, located.column) : []),
    ...(fix ? [`  fix: ${printable(fix)}`] : []),
  ].join('\n');
}

/** By file, and within a file from the top. */
export function inFileOrder(problems: Problem[]): Problem[] {
  const files = [...new Set(problems.map(({ at }) => at?.file))];
  const line = ({ at }: Problem): number => (at && 'line' in at ? at.line : 0);
  return problems.toSorted((a, b) => files.indexOf(a.at?.file) - files.indexOf(b.at?.file) || line(a) - line(b));
}

export function printProblems(problems: Problem[]): void {
  if (problems.length > 0)
    console.error(
      inFileOrder(problems)
        .map((problem) => formatProblem(problem))
        .join('\n'),
    );
}

export function printChanges(changes: Change[]): void {
  for (const { path, before, after } of changes) {
    console.log(`${after ? (before ? 'updated' : 'created') : 'removed'} ${shownPath(path)}`);
  }
}

/** Runs a verb and gives its exit status. Whatever it throws is reported, and never as a stack trace. */
export async function guarded(verb: () => number | Promise<number>): Promise<number> {
  try {
    return await verb();
  } catch (thrown) {
    if (thrown instanceof ProblemError) printProblems(thrown.problems);
    else if (thrown instanceof UsageError) console.error(`shellapp: ${thrown.message}`);
    else if (process.env.SHELLAPP_DEBUG) console.error(thrown);
    else
      console.error(
        `shellapp: ${(thrown as Error).message}\n  This may be a bug. SHELLAPP_DEBUG=1 shows where it happened.`,
      );
    return thrown instanceof UsageError ? 2 : 1;
  }
}
