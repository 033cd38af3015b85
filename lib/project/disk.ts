import { readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { error, fail, type Problem, ProblemError } from '../model/problem.js';

const mebibyte = 1024 * 1024;
export const mostBytes = 16 * mebibyte;

const codeOf = (thrown: unknown): string => (thrown as NodeJS.ErrnoException).code ?? '';

/** An error of the file system, in the user's terms. */
export function diskProblem(verb: string, path: string, thrown: unknown): Problem {
  const { message } = thrown as Error;
  const reason = /^\w+: ([^,]+)/.exec(message)?.[1] ?? message;
  const fix = /EACCES|EPERM|EROFS/.test(codeOf(thrown))
    ? 'check the permissions of the file and its folder'
    : undefined;
  return error('file-system', { file: path }, `cannot ${verb} this: ${reason}`, fix);
}

/** The file's bytes, or undefined if it is not there. */
export function readIfExists(path: string, limit = mostBytes): Buffer | undefined {
  try {
    const stats = statSync(path);
    if (!stats.isFile()) fail('not-a-file', { file: path }, 'this is not a regular file');
    if (stats.size > limit) {
      const message = `this is ${(stats.size / mebibyte).toFixed(1)} MiB, and the limit is ${limit / mebibyte} MiB`;
      fail('too-large', { file: path }, message, 'keep large data in a file of its own');
    }
    return readFileSync(path);
  } catch (thrown) {
    if (codeOf(thrown) === 'ENOENT') return undefined;
    throw thrown instanceof ProblemError ? thrown : new ProblemError([diskProblem('read', path, thrown)]);
  }
}

/** Resolves symlinks, as far as the path exists. */
export function realPath(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path));
  }
}
