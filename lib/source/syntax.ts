import { forEachChild, type Function as FunctionNode, type Statement, type SyntaxNode, type Word } from 'unbash';

/** Visits `node` and all below it, in source order. A visitor that returns false skips a node's children. */
export function walk(node: SyntaxNode, visit: (node: SyntaxNode) => boolean | undefined): void {
  if (visit(node) !== false) forEachChild(node, (child) => walk(child, visit));
}

/** False for code in backticks that holds escapes: the offsets inside it are not the file's. */
export const hasFileOffsets = (node: SyntaxNode): boolean => node.type !== 'Script' || node.source === undefined;

export interface Fault {
  message: string;
  pos: number;
}

export interface Span {
  pos: number;
  end: number;
}

/** What the parser finds only on a closer look: heredoc bodies, and errors inside `$( )`. */
export function lookInside(statement: Statement, text: string): { heredocs: Span[]; faults: Fault[] } {
  const heredocs: Span[] = [];
  const faults: Fault[] = [];
  if (!/<<|[<>]\(|\$\((?!\([^()]*\)\))/.test(text.slice(statement.pos, statement.end))) return { heredocs, faults };
  walk(statement, (node) => {
    // Bash reads these two only as it runs them.
    if (node.type === 'HereDocBody' || (node.type === 'CommandExpansion' && node.text.startsWith('`'))) return false;
    if (node.type === 'Script') faults.push(...(node.errors ?? []).slice(0, 3));
    // Below a fault, each level would scan the rest of the file again.
    if (node.type === 'Script' && node.errors?.length) return false;
    if (node.type === 'HereDoc' && node.closing) heredocs.push({ pos: node.body.pos, end: node.closing.end });
    if (node.type === 'HereDoc' && !node.closing) {
      faults.push({ message: `this heredoc has no closing ${node.delimiter?.value ?? 'word'} line`, pos: node.pos });
    }
    return true;
  });
  return { heredocs, faults };
}

const positional = /^(?:[1-9]\d*|[@*#])$/;

/** True if this code, and not just a function inside it, reads `$1`, `"$@"` and the like. */
export function readsWords(code: SyntaxNode): boolean {
  let reads = false;
  walk(code, (node) => {
    if (node.type === 'SimpleExpansion') reads ||= positional.test(node.text.slice(1));
    else if (node.type === 'ParameterExpansion') reads ||= positional.test(node.parameter) || node.text === '${#}';
    else if (node.type === 'ArithmeticWord') reads ||= /\$\{?[1-9@*#]/.test(node.value);
    else if (node.type === 'Command') reads ||= node.name?.value === 'shift' || node.name?.value === 'getopts';
    else if (node.type === 'For' || node.type === 'Select') reads ||= node.wordlist === undefined;
    return !reads && node.type !== 'Function';
  });
  return reads;
}

export const readsPositionals = (definition: FunctionNode): boolean => readsWords(definition.body);

/** The word's value, if nothing in it expands. */
export function literalValue(word: Word): string | undefined {
  let literal = !word.text.startsWith('~');
  walk(word, (node) => (literal &&= !/Expansion|Substitution/.test(node.type)));
  return literal ? word.value : undefined;
}
