import { randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { fail, ProblemError } from '../model/problem.js';
import type { Change } from './change.js';
import { diskProblem, readIfExists, realPath } from './disk.js';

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

/** Writes the new bytes beside the file, with its mode and owner, ready to be renamed over it. */
function stage(change: Staged, bytes: Buffer): void {
  const existing = change.before && fs.statSync(change.path);
  if (existing) fs.accessSync(change.path, fs.constants.W_OK);
  const temporary = join(dirname(change.path), `.shellapp-${randomBytes(6).toString('hex')}.tmp`);
  const descriptor = fs.openSync(temporary, 'wx', existing ? 0o600 : (change.mode ?? 0o666));
  change.temporary = temporary;
  try {
    fs.writeFileSync(descriptor, bytes);
    if (existing && process.getuid?.() === 0) fs.fchownSync(descriptor, existing.uid, existing.gid);
    if (existing) fs.fchmodSync(descriptor, existing.mode & 0o7777);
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

/** Makes the changes. Each file is replaced in one step, and none is until all are ready and still as they were read. */
export function applyChanges(changes: Change[]): void {
  const staged: Staged[] = changes.map((change) => ({ ...change, path: realPath(change.path) }));
  const newFolders: string[] = [];
  try {
    for (const change of staged) {
      const { path, after } = change;
      if (!after) continue;
      for (let folder = dirname(path); !fs.existsSync(folder); folder = dirname(folder)) newFolders.push(folder);
      attempt(path, () => fs.mkdirSync(dirname(path), { recursive: true }));
      attempt(path, () => stage(change, after));
    }
    staged.forEach(verifyUnchanged);
    for (const { path, temporary } of staged)
      attempt(path, () => (temporary ? fs.renameSync(temporary, path) : fs.unlinkSync(path)));
  } catch (thrown) {
    for (const { temporary } of staged) if (temporary) fs.rmSync(temporary, { force: true });
    for (const folder of newFolders.sort().reverse()) {
      if (fs.existsSync(folder) && fs.readdirSync(folder).length === 0) fs.rmdirSync(folder);
    }
    throw thrown;
  }
}
