import type { Location } from '../model/problem.js';
import type { SourceFile } from '../source/file.js';
import { includedPath } from '../source/includes.js';
import { lineEnd, lineStart, nextLine } from '../source/lines.js';

export interface JoinedLine {
  text: string;
  /** Where the author has it. Generated lines have no place. */
  at?: Location;
  /** True if it sources a file whose lines follow. */
  sources?: boolean;
}

/** Every line of a file, by its offset. Those outside the regions have a place. */
function linesOf({ text, regions, locate }: SourceFile): Map<number, JoinedLine> {
  const lines = new Map<number, JoinedLine>();
  for (let pos = 0; pos < text.length; pos = nextLine(text, pos)) {
    const generated = regions.some(({ start, end }) => pos >= start && pos < end);
    lines.set(pos, { text: text.slice(pos, lineEnd(text, pos)), at: generated ? undefined : locate(pos) });
  }
  return lines;
}

/**
 * The app as bash meets it: `synced`, the main script with fresh regions, and each sourced file below the line that
 * sources it. The places are those of `files`, as they are saved.
 */
export function joinApp([main, ...parts]: [SourceFile, ...SourceFile[]], synced: SourceFile): JoinedLine[] {
  const unread = new Map(parts.map((part) => [part.path, part]));
  const joined: JoinedLine[] = [];

  function add(file: SourceFile, lines: Map<number, JoinedLine>): void {
    const below = new Map<number, string[]>();
    for (const item of file.items) {
      const path = includedPath(item, main.path);
      const last = lineStart(file.text, item.end - 1);
      if (path) below.set(last, [...(below.get(last) ?? []), path]);
    }
    // The braces keep a directive at the top of a sourced file in force for all of it.
    const opening = file === synced || !file.items[0] ? -1 : lineStart(file.text, file.items[0].statement.pos);
    for (const [pos, line] of lines) {
      if (pos === opening) joined.push({ text: '{' });
      joined.push({ ...line, sources: below.has(pos) });
      for (const path of below.get(pos) ?? []) {
        const part = unread.get(path);
        unread.delete(path);
        if (part) add(part, linesOf(part));
      }
    }
    if (opening >= 0) joined.push({ text: '}' });
  }

  // A sync keeps the author's lines in their order, so the nth here is the nth there.
  const saved = [...linesOf(main).values()].filter(({ at }) => at).values();
  const lines = linesOf(synced);
  for (const line of lines.values()) line.at &&= saved.next().value?.at;
  add(synced, lines);
  return joined;
}
