import { fail } from '../model/problem.js';
import type { App, Command } from '../model/types.js';
import type { Comment } from '../source/file.js';

/** Text that takes the place of a span. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

export function applyEdits(text: string, edits: Edit[]): string {
  let result = '';
  let done = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    result += text.slice(done, edit.start) + edit.text;
    done = Math.max(done, edit.end);
  }
  return result + text.slice(done);
}

/** `# @ui` and `# @off` lines, whose meaning depends on the file that they are in. */
export const isStyleLine = ({ text }: Comment): boolean => /^\s*#\s*@(ui\s|off\b)/i.test(text);

const layoutKeys = new Set(['at', 'split', 'mentions', 'functions', 'subcommands']);

const meaningOf = (part: App | Command | undefined): string | undefined =>
  JSON.stringify(part, (key, value: unknown) => (layoutKeys.has(key) ? undefined : value));

/** Moving code between files must change nothing that a user of the app can see. */
export function requireSameApp(before: App, after: App, verb: string, script: string): void {
  if (meaningOf(before) === meaningOf(after)) return;
  const changed = before.commands.find((command, index) => meaningOf(command) !== meaningOf(after.commands[index]));
  fail(
    'would-change',
    changed?.at ?? { file: script },
    `a ${verb} would change ${changed ? `the command "${changed.name}"` : 'the app'}, so nothing was written`,
    'put a blank line between each docstring or source line and other comments above it',
  );
}
