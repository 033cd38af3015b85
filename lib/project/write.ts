import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fail, ProblemError } from '../model/problem.js';
import type { Change } from './change.js';
import { codeOf, diskProblem, readIfExists, realPath } from './disk.js';

interface Staged extends Change {
  temporary?: string;
}

function attempt<T>(path: string, action: () => T): T {
  try {
    return action();
  } catch (thrown) {
    throw thrown instanceof ProblemError ? thrown : new ProblemError([diskProblem('write', path, thrown)]);
  }
}

/** For a courtesy, whose failure must not stop the work or hide why it stopped. */
function ifPossible(action: () => void): void {
  try {
    action();
  } catch {
    // Nothing depends on it.
  }
}

// The name holds our process id, so that a later run can tell a leftover from work in progress.
const temporaryName = (): string => `.shellapp-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`;

function isLeftover(name: string): boolean {
  const owner = Number(/^\.shellapp-(\d+)-[a-z\d]+\.tmp$/.exec(name)?.[1]);
  if (!owner) return false;
  try {
    return process.kill(owner, 0) && owner === process.pid;
  } catch (thrown) {
    return codeOf(thrown) === 'ESRCH';
  }
}

/** Removes the temporary files of runs that were killed. */
function sweep(folder: string): void {
  for (const name of fs.readdirSync(folder).filter(isLeftover)) fs.rmSync(join(folder, name), { force: true });
}

/** One level at a time, as Node's recursive form never returns under /proc. */
function makeFolder(folder: string, made: string[]): void {
  if (fs.existsSync(folder)) return;
  makeFolder(dirname(folder), made);
  fs.mkdirSync(folder);
  made.push(folder);
}

/** Writes the new bytes beside the file, with its mode and owner, ready to be renamed over it. */
function stage(change: Staged, bytes: Buffer): void {
  const existing = change.before && fs.statSync(change.path, { throwIfNoEntry: false });
  if (existing) fs.accessSync(change.path, fs.constants.W_OK);
  const temporary = join(dirname(change.path), temporaryName());
  const descriptor = fs.openSync(temporary, 'wx', existing ? 0o600 : (change.mode ?? 0o666));
  change.temporary = temporary;
  try {
    fs.writeFileSync(descriptor, bytes);
    if (existing) {
      // Only root may keep another user as the owner, but any member may keep the group.
      ifPossible(() => fs.fchownSync(descriptor, process.getuid?.() === 0 ? existing.uid : -1, existing.gid));
      fs.fchmodSync(descriptor, existing.mode & 0o7777);
    }
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

function verifyUnchanged({ path, before }: Change): void {
  const now = readIfExists(path, Infinity);
  if (now && before ? now.equals(before) : now === before) return;
  fail(
    'changed-meanwhile',
    { file: path },
    'this was saved again while shellapp worked, and is left as it is',
    'run the command again',
  );
}

/** A write goes through a symlink to its target. A removal takes the link itself. */
const placeOf = ({ path, after }: Change): string =>
  after ? realPath(path) : join(realPath(dirname(path)), basename(path));

/** Makes the changes. Each file is replaced in one step, and none is until all are ready and still as they were read. */
export function applyChanges(changes: Change[]): void {
  const staged: Staged[] = changes.map((change) => ({ ...change, path: placeOf(change) }));
  const newFolders: string[] = [];
  for (const folder of new Set(staged.map(({ path }) => dirname(path)))) ifPossible(() => sweep(folder));
  try {
    for (const change of staged) {
      const { path, after } = change;
      if (!after) continue;
      attempt(path, () => makeFolder(dirname(path), newFolders));
      attempt(path, () => stage(change, after));
    }
    staged.forEach(verifyUnchanged);
    for (const change of staged) {
      const { path, temporary } = change;
      // Once more, as the renames before this one took time.
      if (change !== staged[0]) verifyUnchanged(change);
      attempt(path, () => (temporary ? fs.renameSync(temporary, path) : fs.unlinkSync(path)));
    }
  } catch (thrown) {
    for (const { temporary } of staged) if (temporary) ifPossible(() => fs.unlinkSync(temporary));
    for (const folder of newFolders.reverse()) ifPossible(() => fs.rmdirSync(folder));
    throw thrown;
  }
}
