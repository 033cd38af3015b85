import { formatPatch, structuredPatch, type StructuredPatchHunk } from 'diff';
import type { Change } from '../project/change.js';
import { printable, shownPath } from './report.js';

/** The search for the shortest diff is quadratic in its length, so it stops here. */
const mostEdits = 1000;

const linesOf = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];

const marked = (sign: string, lines: string[]): string[] =>
  lines.flatMap((line) =>
    line.endsWith('\n') ? sign + line.slice(0, -1) : [sign + line, '\\ No newline at end of file'],
  );

/** One hunk that replaces everything from the first changed line to the last. */
function coarseHunk(before: string, after: string): StructuredPatchHunk {
  const [old, fresh] = [linesOf(before), linesOf(after)];
  const shorter = Math.min(old.length, fresh.length);
  let [head, tail] = [0, 0];
  while (head < shorter && old[head] === fresh[head]) head++;
  while (head + tail < shorter && old.at(-1 - tail) === fresh.at(-1 - tail)) tail++;
  const [removed, added] = [old.slice(head, old.length - tail), fresh.slice(head, fresh.length - tail)];
  const [above, below] = [old.slice(Math.max(head - 3, 0), head), old.slice(old.length - tail).slice(0, 3)];
  const [start, context] = [head - above.length + 1, above.length + below.length];
  return {
    oldStart: start,
    oldLines: removed.length + context,
    newStart: start,
    newLines: added.length + context,
    lines: [marked(' ', above), marked('-', removed), marked('+', added), marked(' ', below)].flat(),
  };
}

function unifiedDiff({ path, before, after }: Change): Buffer {
  // Latin-1 carries every byte through, so the diff applies whatever the file's encoding.
  const name = Buffer.from(shownPath(path)).toString('latin1');
  const [old, fresh] = [before?.toString('latin1') ?? '', after?.toString('latin1') ?? ''];
  const patch = structuredPatch('', '', old, fresh, '', '', { context: 3, maxEditLength: mostEdits });
  const hunks = formatPatch(
    { oldFileName: '', newFileName: '', oldHeader: '', newHeader: '', hunks: patch?.hunks ?? [coarseHunk(old, fresh)] },
    { includeIndex: false, includeUnderline: false, includeFileHeaders: false },
  );
  return Buffer.from(`--- ${before ? name : '/dev/null'}\n+++ ${after ? name : '/dev/null'}\n${hunks}`, 'latin1');
}

/** Prints the changes as a unified diff. */
export function printDiff(changes: Change[]): void {
  for (const diff of changes.map(unifiedDiff)) {
    process.stdout.write(process.stdout.isTTY ? printable(diff.toString()) : diff);
  }
}
