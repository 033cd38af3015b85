import type { Command, SyntaxNode } from 'unbash';
import { walk } from '../source/syntax.js';

/** What a piece of code may do with variables and functions. In doubt, it may. */
export interface Effects {
  reads: Set<string>;
  /** Variables of its own, which hide the caller's. */
  locals: Set<string>;
  /** Every plain word, as any of them may name a function that ends up being called. */
  words: Set<string>;
  /** The fixed start of each command name that is worked out at run time. */
  callPrefixes: Set<string>;
  /** True if it sources a file, which may read anything. */
  sources?: boolean;
  /** True after `set -a`: any program may then read any variable. */
  exportsAll?: boolean;
  /** True if it reads a variable whose name it is given, with `${!name}` or `local -n`. */
  readsByName?: boolean;
  isLibrary?: boolean;
}

const identifiers = (text: string): string[] => text.match(/[A-Za-z_]\w*/g) ?? [];

// Library functions may take an array by its name, or code to run later. Those that print take plain text.
const takesNames = /^(?:export|let|printenv|eval|trap)$|^(?!log|ui)\w+::/;
const comparesNumbers = /^-(?:eq|ne|lt|le|gt|ge)$/;

/** The text in which a node may name variables with no dollar sign. */
function namingText(node: SyntaxNode): string {
  switch (node.type) {
    case 'SimpleExpansion':
      return node.text;
    case 'ParameterExpansion':
      return `${node.parameter} ${node.index?.text ?? ''}`;
    case 'ArithmeticWord':
      return node.value;
    case 'Slice':
      return `${node.offset.text} ${node.length?.text ?? ''}`;
    case 'Assignment':
      return `${node.append ? node.name : ''} ${node.index?.text ?? ''}`;
    case 'TestBinary':
      return comparesNumbers.test(node.operator) ? `${node.left.text} ${node.right.text}` : '';
    case 'TestUnary':
      return node.operator === '-v' ? node.operand.text : '';
    default:
      return '';
  }
}

function noteCommand({ name, args }: Command, effects: Effects, kept: Set<string>): void {
  if (!name) return;
  const all = args.map(({ text }) => text).join(' ');
  const declares = /^(?:local|declare|typeset)$/.test(name.value);
  if (takesNames.test(name.value) || (declares && /^-\w*[npx]/.test(all))) {
    for (const word of identifiers(all)) effects.reads.add(word);
    for (const word of all.match(/[\w:.-]+/g) ?? []) effects.words.add(word);
  }
  for (const arg of declares ? args : []) {
    effects.locals.add(arg.type === 'Assignment' ? arg.name : arg.value);
    // `local env=$env` reads the caller's first.
    if (arg.type === 'Assignment') for (const word of identifiers(arg.text.slice(arg.name.length))) kept.add(word);
  }
  if (name.text.includes('$')) effects.callPrefixes.add(/^"?([\w:.-]*)/.exec(name.text)?.[1] ?? '');
  effects.readsByName ||= name.value === 'eval' || (declares && /^-\w*n/.test(all));
  effects.exportsAll ||= name.value === 'set' && /^-\w*a|-o allexport/.test(all);
  effects.sources ||= name.value === 'source' || name.value === '.';
}

export function effectsOf(roots: SyntaxNode[]): Effects {
  const effects: Effects = {
    reads: new Set(),
    locals: new Set(),
    words: new Set(),
    callPrefixes: new Set(),
  };
  const kept = new Set<string>();
  for (const root of roots) {
    walk(root, (node) => {
      for (const name of identifiers(namingText(node))) effects.reads.add(name);
      if (node.type === 'Word') effects.words.add(node.value);
      if (node.type === 'Command') noteCommand(node, effects, kept);
      if (node.type === 'ParameterExpansion' && node.prefix === '!' && !node.index) effects.readsByName = true;
      return true;
    });
  }
  for (const name of kept) effects.locals.delete(name);
  return effects;
}
