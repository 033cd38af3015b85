import type { Mentions } from '../model/types.js';
import type { SourceFile } from './file.js';

export function findMentions(files: SourceFile[]): Mentions {
  const lines = new Map<string, { code: string; inFunction: boolean }>();
  for (const { path, text, items } of files) {
    for (const { statement, end } of items) {
      // Statements on one line share an end, and the first one's text holds the rest.
      const key = `${end} ${path}`;
      const inFunction = statement.command.type === 'Function' || (lines.get(key)?.inFunction ?? false);
      lines.set(key, { code: lines.get(key)?.code ?? text.slice(statement.pos, end), inFunction });
    }
  }
  const all = [...lines.values()].map(({ code }) => code).join('\n');
  const trap = /(?<![\w:-])trap[ \t]/;
  return {
    runCmd: /\brun_cmd\b/.test(all),
    paths: /\bSELF_(PATH|DIR)\b/.test(all),
    applet: /\bIS_APPLET\b/.test(all),
    styleTable: /\bUI_VARS\b/.test(all),
    traps: [...lines.values()].some(({ code, inFunction }) => inFunction && trap.test(code))
      ? 'in functions'
      : trap.test(all)
        ? 'at top level'
        : undefined,
  };
}
