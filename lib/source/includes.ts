import { dirname, join } from 'node:path';
import { error, fail, type Problem, ProblemError } from '../model/problem.js';
import { decodeScript } from './encoding.js';
import type { Item, SourceFile } from './file.js';
import { parseSource } from './parse.js';

/** Gives a file's bytes, or undefined if there is no such file. */
export type Load = (path: string) => Buffer | undefined;

/** The path in a plain top-level `source "$SELF_DIR/path"`, resolved against the main script's folder. */
export function includedPath({ statement }: Item, mainScript: string): string | undefined {
  const { command } = statement;
  if (command.type !== 'Command' || !['source', '.'].includes(command.name?.text ?? '')) return undefined;
  const [word] = command.suffix;
  if (word?.type !== 'Word' || command.suffix.length > 1 || command.prefix.length > 0) return undefined;
  if (statement.background || !/^"?\$/.test(word.text)) return undefined;
  const path = /^\$(?:SELF_DIR|\{SELF_DIR\})\/([^$`*?[{]+)$/.exec(word.value)?.[1];
  return path === undefined ? undefined : join(dirname(mainScript), path);
}

export interface Sources {
  /** The main script first, then each file that it sources, once. */
  files: [SourceFile, ...SourceFile[]];
  notes: Problem[];
}

/** Reads a script and, at any depth, the files that it sources. */
export function readSources(script: string, load: Load): Sources {
  const files = new Map<string, SourceFile>();
  const notes: Problem[] = [];
  const problems: Problem[] = [];

  function read(path: string, bytes: Buffer, chain: string[]): SourceFile {
    const decoded = decodeScript(bytes, path);
    notes.push(...decoded.notes);
    const file = parseSource(path, decoded.text);
    files.set(path, file);
    for (const item of file.items) {
      const target = includedPath(item, script);
      if (target !== undefined) follow(target, file, item, [...chain, path]);
    }
    return file;
  }

  function follow(target: string, from: SourceFile, item: Item, chain: string[]): void {
    const at = from.locate(item.statement.pos);
    if (chain.includes(target)) {
      problems.push(error('source-cycle', at, 'this sources a file that is already being sourced', 'delete the line'));
      return;
    }
    if (files.has(target)) return;
    try {
      const bytes = load(target);
      const fix = 'create it, or make it optional: if [[ -f FILE ]]; then source FILE; fi';
      read(target, bytes ?? fail('missing-source', at, 'the file that this sources does not exist', fix), chain);
    } catch (thrown) {
      if (!(thrown instanceof ProblemError)) throw thrown;
      problems.push(...thrown.problems);
    }
  }

  const main = read(script, load(script) ?? fail('missing-script', { file: script }, 'there is no such file'), []);
  if (problems.length > 0) throw new ProblemError(problems);
  return { files: [main, ...[...files.values()].slice(1)], notes };
}
