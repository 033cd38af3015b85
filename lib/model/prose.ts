import type { App } from './types.js';

/** Literal text, or one of the few variables that help expands. */
export type Piece = string | { variable: string };

const context = ['CMD', 'SELF', 'SELF_PATH', 'SELF_DIR'];

/** Splits prose at `${CMD}`, `$BOLD` and the like. Every other `$` is text. */
export function pieces(text: string, app: App): Piece[] {
  if (!text.includes('$')) return [text];
  const found: Piece[] = [];
  let done = 0;
  for (const match of text.matchAll(/\$(?:\{(\w+)\}|(\w+))/g)) {
    const variable = match[1] ?? match[2] ?? '';
    if (!context.includes(variable) && !app.styles.some(({ name }) => name === variable)) continue;
    found.push(text.slice(done, match.index), { variable });
    done = match.index + match[0].length;
  }
  return [...found, text.slice(done)];
}

/** Prose for outputs that are written once: no styles, and paths as seen from the script's folder. */
export function plainProse(text: string, app: App, commandName = ''): string {
  const values: Record<string, string> = {
    CMD: commandName,
    SELF: app.name,
    SELF_PATH: `./${app.name}`,
    SELF_DIR: '.',
  };
  return pieces(text, app)
    .map((piece) => (typeof piece === 'string' ? piece : (values[piece.variable] ?? '')))
    .join('');
}
