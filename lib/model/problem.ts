export interface Location {
  file: string;
  /** Lines and columns count from 1. */
  line: number;
  column: number;
  /** The whole line, to show under the message. */
  source: string;
}

export interface Problem {
  /** A stable kebab-case name, for editors and for the manual. */
  code: string;
  severity: 'error' | 'warning' | 'note';
  message: string;
  fix?: string;
  /** A place in a file, or a file as a whole. */
  at?: Location | { file: string };
}

type Make = (code: string, at: Problem['at'], message: string, fix?: string) => Problem;

const maker =
  (severity: Problem['severity']): Make =>
  (code, at, message, fix) => ({ code, severity, message, fix, at });

export const error: Make = maker('error');
export const warning: Make = maker('warning');
export const note: Make = maker('note');

/** Something in the project stops the work: status 1. */
export class ProblemError extends Error {
  constructor(readonly problems: Problem[]) {
    super(problems.map((problem) => problem.message).join('\n'));
  }
}

/** The command line is wrong: status 2. */
export class UsageError extends Error {}

export function fail(code: string, at: Problem['at'], message: string, fix?: string): never {
  throw new ProblemError([error(code, at, message, fix)]);
}

/** Throws all the problems at once if one of them is an error. */
export function stopOnErrors(problems: Problem[]): void {
  if (problems.some((problem) => problem.severity === 'error')) throw new ProblemError(problems);
}
