import type { SyntaxNode } from 'unbash';
import type { Location } from '../model/problem.js';
import type { SourceFile } from '../source/file.js';
import { includedPath } from '../source/includes.js';
import { walk } from '../source/syntax.js';

/** A place where code asks which file or folder it is in. */
export interface Whereabouts {
  name: 'SELF_DIR' | 'BASH_SOURCE' | "the script's folder";
  at: Location;
}

function askedFor(node: SyntaxNode): Whereabouts['name'] | undefined {
  if (node.type === 'Command' && node.name?.value === 'dirname') {
    const ofScript = node.args.some((word) => word.type === 'Word' && /\$\{?(0|SELF_PATH)\b/.test(word.text));
    return ofScript ? "the script's folder" : undefined;
  }
  if (node.type !== 'SimpleExpansion' && node.type !== 'ParameterExpansion') return undefined;
  if (/^\$\{(0|SELF_PATH)%\//.test(node.text)) return "the script's folder";
  return (['SELF_DIR', 'BASH_SOURCE'] as const).find((name) => /\w+/.exec(node.text)?.[0] === name);
}

/** At most one for a line, and none for the `source` lines that a sync follows. */
export function whereaboutsIn(file: SourceFile): Whereabouts[] {
  const byLine = new Map<number, Whereabouts>();
  for (const item of file.items) {
    if (includedPath(item, file.path) !== undefined) continue;
    walk(item.statement, (node) => {
      const name = askedFor(node);
      if (!name) return true;
      // Inside nested backticks, a position does not index the file.
      const at = file.locate(Math.max(node.pos, item.statement.pos));
      if (!byLine.has(at.line)) byLine.set(at.line, { name, at });
      return false;
    });
  }
  return [...byLine.values()];
}
