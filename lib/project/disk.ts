import { readFileSync, readlinkSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { error, fail, type Problem, ProblemError } from '../model/problem.js';

const mebibyte = 1024 * 1024;
export const mostBytes = 16 * mebibyte;

export const codeOf = (thrown: unknown): string => (thrown as NodeJS.ErrnoException).code ?? '';

/** An error of the file system, in the user's terms. */
export function diskProblem(verb: string, path: string, thrown: unknown): Problem {
  const { message } = thrown as Error;
  const reason = /^\w+: ([^,]+)/.exec(message)?.[1] ?? message;
  const fix = /EACCES|EPERM|EROFS/.test(codeOf(thrown))
    ? 'check the permissions of the file and its folder'
    : /ENOSPC|EDQUOT|EFBIG/.test(codeOf(thrown))
      ? 'free some space, or raise the limit, and run the command again'
      : undefined;
  return error('file-system', { file: path }, `cannot ${verb} this: ${reason}`, fix);
}

/** The file's bytes, or undefined if it is not there. */
export function readIfExists(path: string, limit = mostBytes): Buffer | undefined {
  try {
    const stats = statSync(path);
    if (!stats.isFile())
      fail('not-a-file', { file: path }, 'this is not a regular file', 'name a script, or move this out of the way');
    if (stats.size > limit) {
      const message = `this is ${Math.ceil((stats.size / mebibyte) * 10) / 10} MiB, and the limit is ${limit / mebibyte} MiB`;
      fail('too-large', { file: path }, message, 'keep large data in a file of its own');
    }
    return readFileSync(path);
  } catch (thrown) {
    if (codeOf(thrown) === 'ENOENT') return undefined;
    throw thrown instanceof ProblemError ? thrown : new ProblemError([diskProblem('read', path, thrown)]);
  }
}

/** Resolves symlinks, as far as the path exists. A link to a file that is yet to be made counts too. */
export const realPath = (path: string): string => follow(path, { hops: 40 });

function follow(path: string, left: { hops: number }): string {
  try {
    return realpathSync(path);
  } catch {
    if (dirname(path) === path) return path;
    const folder = follow(dirname(path), left);
    const link = linkAt(path);
    return link !== undefined && left.hops-- > 0 ? follow(resolve(folder, link), left) : join(folder, basename(path));
  }
}

function linkAt(path: string): string | undefined {
  try {
    return readlinkSync(path);
  } catch {
    return undefined;
  }
}
