import { fail, note, type Problem, stopOnErrors } from '../model/problem.js';
import { renderRegions } from '../render/bash/regions.js';
import { readApp, type Reading } from '../source/app.js';
import { encode } from '../source/encoding.js';
import type { Load } from '../source/includes.js';
import { linkLibrary } from '../stdlib/link.js';
import type { Change, Pending } from './change.js';
import { deriveFiles } from './derived.js';
import { mostBytes, readIfExists } from './disk.js';
import type { Target } from './find.js';
import { checkRegions, dispatcherMoves, spliceRegions } from './splice.js';

export interface SyncOptions extends Target {
  /** Overwrite regions that were edited by hand. */
  force?: boolean;
  pending?: Pending;
}

export interface Plan extends Reading {
  /** Only files whose bytes change. */
  changes: Change[];
  /** The standard library code that the script carries. */
  library: string;
}

const toBytes = (content: string | Buffer): Buffer => (typeof content === 'string' ? encode(content) : content);

/** Works out all that a sync would write, and writes nothing. Throws a `ProblemError` if it cannot be done. */
export function planSync({ script, root, force = false, pending = new Map() as Pending }: SyncOptions): Plan {
  const onDisk = new Map<string, Buffer | undefined>();
  const disk = (path: string, limit: number): Buffer | undefined => {
    if (!onDisk.has(path)) onDisk.set(path, readIfExists(path, limit));
    return onDisk.get(path);
  };
  const wanted = new Map([...pending].map(([path, { content }]) => [path, toBytes(content)]));
  const loader =
    (limit: number): Load =>
    (path) =>
      wanted.get(path) ?? disk(path, limit);

  let reading = readApp(script, loader(mostBytes));
  const linked = linkLibrary(reading.app, reading.files);
  const [original] = reading.files;
  const problems: Problem[] = [...reading.problems, ...linked.problems, ...checkRegions(original, force)];
  if (dispatcherMoves(original)) {
    // Comments that the dispatcher stood between may now be a docstring.
    stopOnErrors(problems);
    wanted.set(script, encode(spliceRegions(original, { prelude: '', dispatcher: '' })));
    reading = readApp(script, loader(mostBytes));
    problems.push(note('dispatcher-moved', { file: script }, 'the dispatcher moves below the code that follows it'));
  }
  const { app, files } = reading;
  const derived = root === undefined ? [] : deriveFiles(app, { script, root }, loader(Infinity), force, problems);
  stopOnErrors(problems);

  const [main, ...parts] = files;
  const synced = encode(spliceRegions(main, renderRegions(app, linked.code)));
  if (synced.length > mostBytes) {
    fail(
      'too-large',
      { file: script },
      'with its regions, this would pass the limit of 16 MiB',
      'move commands into sourced files',
    );
  }
  // The script comes after its parts, so that an interrupted run never leaves it sourcing a file that is not there.
  for (const part of parts) wanted.set(part.path, encode(part.text));
  wanted.delete(script);
  for (const [path, bytes] of [[script, synced] as const, ...derived]) wanted.set(path, bytes);
  const changes = [...wanted]
    .map(([path, after]) => ({ path, before: disk(path, Infinity), after, mode: pending.get(path)?.mode }))
    .filter(({ before, after }) => !before?.equals(after));
  return { app, files, problems, changes, library: linked.code };
}
