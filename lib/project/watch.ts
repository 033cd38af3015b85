import { existsSync, type FSWatcher, statSync, watch } from 'node:fs';
import { basename, dirname, sep } from 'node:path';
import { ProblemError } from '../model/problem.js';
import { readIfExists, realPath } from './disk.js';
import { type Plan, planSync, type SyncOptions } from './sync.js';
import { applyChanges } from './write.js';

/** One save is a burst of events. */
const burstMs = 3;
/** How long a file that looks half written must stay the same before it is believed. */
const settleMs = 500;
/** Network and container mounts may send no events at all. */
const pollMs = 1000;
/** How long after the start Node is given work to optimise on. */
const rehearsalMs = 1500;

export interface WatchListener {
  synced(plan: Plan): void;
  failed(thrown: unknown): void;
}

/** The bytes of each file. Undefined for one that is missing or cannot be read. */
type Contents = Map<string, Buffer | undefined>;

function peek(path: string): Buffer | undefined {
  try {
    return readIfExists(path);
  } catch {
    return undefined;
  }
}

const same = (a: Buffer | undefined, b: Buffer | undefined): boolean => (a && b ? a.equals(b) : a === b);

function closingMarkers(bytes: Buffer): number {
  let count = 0;
  for (let at = bytes.indexOf('<<< shellapp'); at >= 0; at = bytes.indexOf('<<< shellapp', at + 1)) count++;
  return count;
}

/** An editor that is still writing would go on writing to a file that a sync had replaced, and the rest be lost. */
function looksHalfWritten(now: Buffer | undefined, before: Buffer | undefined): boolean {
  if (!now?.length || !before?.length) return true;
  return closingMarkers(now) < closingMarkers(before) || same(now, before.subarray(0, now.length));
}

/** Watches the folders that hold the files, as a watch on a file itself ends when an editor renames another over it. */
function folderWatcher(onEvent: () => void): { aim(paths: string[]): void } {
  const watchers = new Map<string, { watcher: FSWatcher; inode: number }>();
  let names = new Set<string>();

  function drop(folder: string): void {
    watchers.get(folder)?.watcher.close();
    watchers.delete(folder);
  }

  function add(folder: string): void {
    const inode = statSync(folder).ino;
    if (watchers.get(folder)?.inode === inode) return;
    drop(folder);
    const watcher = watch(folder, (_event, name) => {
      // The folder itself may be gone, and its successor have the same inode.
      if (name === basename(folder)) drop(folder);
      if (name === null || names.has(name)) onEvent();
    });
    watchers.set(folder, { watcher: watcher.on('error', () => drop(folder)), inode });
  }

  const holder = (path: string): string => (existsSync(dirname(path)) ? dirname(path) : holder(dirname(path)));
  return {
    aim(paths) {
      const places = paths.flatMap((path) => [path, realPath(path)]);
      const folders = new Set(places.map(holder));
      names = new Set(places.flatMap((path) => path.split(sep)));
      for (const folder of watchers.keys()) if (!folders.has(folder)) drop(folder);
      for (const folder of folders) {
        try {
          add(folder);
        } catch {
          // The poll covers it.
        }
      }
    },
  };
}

/** Plans and writes nothing, with pauses for saves. Code that Node has optimised syncs in half the time. */
function rehearse(options: SyncOptions, until: number): void {
  if (performance.now() > until) return;
  try {
    planSync(options);
    setTimeout(() => rehearse(options, until), burstMs);
  } catch {
    // The real sync reports it.
  }
}

/** Syncs now, and again whenever a file that the sync reads has other bytes, for as long as the process lives. */
export function watchSync(options: SyncOptions, listener: WatchListener): void {
  let known: Contents = new Map();
  let unsettled: { contents: Contents; since: number } | undefined;
  let timer: NodeJS.Timeout | undefined;
  const folders = folderWatcher(() => lookIn(burstMs));

  function lookIn(delay: number): void {
    clearTimeout(timer);
    timer = setTimeout(look, delay);
  }

  function sync(): void {
    const read: Contents = new Map();
    try {
      const plan = planSync({ ...options, onRead: (path, bytes) => read.set(path, bytes) });
      // However long it has been empty, a file may be open for writing.
      const empty = (path: string): boolean => read.get(path)?.length === 0;
      const changes = empty(options.script) ? [] : plan.changes.filter(({ path }) => !empty(path));
      applyChanges(changes);
      for (const { path, after } of changes) read.set(path, after);
      if (!empty(options.script)) listener.synced({ ...plan, changes });
    } catch (thrown) {
      // That save is seen next, and needs nothing from the author.
      const overtaken = thrown instanceof ProblemError && thrown.problems[0]?.code === 'changed-meanwhile';
      if (!overtaken) listener.failed(thrown);
    }
    known = read;
    folders.aim([...known.keys()]);
  }

  function isSettled(contents: Contents): boolean {
    const last = unsettled;
    if (last && [...contents].every(([path, bytes]) => same(bytes, last.contents.get(path)))) {
      return performance.now() - last.since >= settleMs;
    }
    unsettled = { contents, since: performance.now() };
    return false;
  }

  function look(): void {
    folders.aim([...known.keys()]);
    const contents: Contents = new Map([...known.keys()].map((path) => [path, peek(path)]));
    const changed = [...contents].filter(([path, bytes]) => !same(bytes, known.get(path)));
    if (changed.some(([path, bytes]) => looksHalfWritten(bytes, known.get(path))) && !isSettled(contents)) {
      return lookIn(settleMs);
    }
    unsettled = undefined;
    if (changed.length > 0) sync();
    // A save may have come before its folder was watched.
    lookIn(changed.length > 0 ? burstMs : pollMs);
  }

  const until = performance.now() + rehearsalMs;
  sync();
  lookIn(burstMs);
  setTimeout(() => rehearse(options, until), burstMs);
}
