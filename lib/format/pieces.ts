import type { SourceFile } from '../source/file.js';

/** The formatter runs out of memory on a few thousand lines, so it gets about this many at a time. */
const linesAtOnce = 1000;

export interface Piece {
  text: string;
  linesAbove: number;
  /** True if a blank line sets it off from the piece before, as the formatter drops that. */
  apart: boolean;
}

/** Cuts `text`, which has the same lines as `file`, between top-level statements. */
export function piecesOf(text: string, { items, regions, locate }: SourceFile): Piece[] {
  const lines = text.split(/(?<=\n)/);
  const lineAt = (offset: number): number => locate(offset).line - 1;
  const mayStart = new Uint8Array(lines.length);
  for (const [index, { start }] of items.entries()) {
    if (start >= (items[index - 1]?.end ?? 0)) mayStart[lineAt(start)] = 1;
  }
  for (const { start, end } of regions) mayStart.fill(1, lineAt(start), lineAt(end - 1));

  const starts = [0];
  for (let line = linesAtOnce; line < lines.length; line++) {
    // Elsewhere, a cut could part two lines whose comments are aligned.
    if (!mayStart[line] || !/^\s*(?:#.*|\})?\s*$/.test(lines[line - 1] ?? '')) continue;
    starts.push(line);
    line += linesAtOnce;
  }
  return starts.map((start, index) => ({
    text: lines.slice(start, starts[index + 1]).join(''),
    linesAbove: start,
    apart: lines[start - 1]?.trim() === '',
  }));
}
