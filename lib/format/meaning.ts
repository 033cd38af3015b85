import { forEachChild, parse, type Statement, type SyntaxNode } from 'unbash';
import { ProblemError } from '../model/problem.js';
import { docCommentsOf, isDocComment } from '../source/docstring.js';
import type { Comment, SourceFile } from '../source/file.js';
import { parseSource } from '../source/parse.js';

/** One step of a walk through the parse, with its layout left out. */
interface Fact {
  key: string;
  pos: number;
}

const joinLines = (text: string): string => text.replace(/\\(.)/gs, (pair, next) => (next === '\n' ? '' : pair));

/** What a node says beyond its type and its children. */
function detailOf(node: SyntaxNode): unknown {
  switch (node.type) {
    case 'Word':
      return node.parts ? '' : joinLines(node.text);
    case 'Literal':
      return joinLines(node.text);
    case 'ArithmeticWord':
      return node.parts ? '' : joinLines(node.value).trim();
    case 'HereDocBody':
    case 'ExtendedGlob':
    case 'BraceExpansion':
      return node.parts ? node.text.slice(0, node.type === 'ExtendedGlob' ? 1 : 0) : node.text;
    case 'SingleQuoted':
    case 'AnsiCQuoted':
    case 'SimpleExpansion':
    case 'HereDocDelimiter':
    case 'Glob':
      return node.text;
    case 'ParameterExpansion':
      return [node.prefix, node.parameter, node.index?.text, node.operation?.type === 'Unknown' && node.text];
    case 'CommandExpansion':
      return /^\$\{\|?/.exec(node.text)?.[0];
    case 'Assignment':
      return [node.name, node.append, node.index?.text];
    case 'Statement':
      return node.background;
    case 'CaseItem':
      return node.terminator ?? ';;';
    case 'For':
    case 'Select':
      return node.wordlist?.length;
    case 'ArithmeticFor':
      return [!node.initialize, !node.test, !node.update];
    case 'ArithmeticUnary':
      return [node.operator, node.prefix];
    case 'Pipeline':
    case 'AndOr':
      return node.operators;
    case 'While':
      return node.kind;
    case 'Time':
      return !node.posix;
    case 'FileDescriptor':
      return node.value;
    case 'FileDescriptorVariable':
      return node.name;
    default:
      return 'operator' in node ? node.operator : '';
  }
}

/** `<<-` drops the tabs that start a line, so the formatter may change them. */
function withoutTabs(node: SyntaxNode, body: SyntaxNode, detail: string): string {
  return detail.replace(node.pos === body.pos ? /(?<=^|\n)\t+/g : /(?<=\n)\t+/g, '');
}

function factsOfCode(statements: readonly Statement[]): Fact[] {
  const facts: Fact[] = [];
  function visit(node: SyntaxNode, pos: number, borrowed: boolean, indented?: SyntaxNode): void {
    let detail = detailOf(node);
    if (indented && typeof detail === 'string') detail = withoutTabs(node, indented, detail);
    if (node.type === 'Literal' && detail === '') return;
    facts.push({ key: `${node.type} ${JSON.stringify(detail)}`, pos });
    if (node.type === 'Slice') {
      // Both are arithmetic, in which spaces mean nothing.
      facts.push({ key: `${node.offset.text}:${node.length?.text}`.replaceAll(' ', ''), pos });
      return;
    }
    // Offsets inside backticks that hold escapes are not the file's.
    borrowed ||= 'script' in node && node.script?.source !== undefined;
    const body = node.type === 'HereDoc' && node.operator === '<<-' ? node.body : indented;
    forEachChild(node, (child) => visit(child, borrowed ? pos : child.pos, borrowed, body));
    facts.push({ key: 'end', pos });
  }
  for (const statement of statements) visit(statement, statement.pos, false);
  return facts;
}

const factOf = ({ text, pos }: Comment): Fact => ({ key: text, pos });

function factsOf({ items, comments, regions, text }: SourceFile): Fact[] {
  return [
    ...items.flatMap((item) => [...docCommentsOf(item).map(factOf), ...factsOfCode([item.statement])]),
    ...comments.filter(isDocComment).map(factOf),
    ...regions.map(({ start, end }) => ({ key: text.slice(start, end).trimEnd(), pos: start })),
  ];
}

const firstChanged = (old: Fact[], fresh: Fact[]): number | undefined =>
  old.find(({ key }, index) => key !== fresh[index]?.key)?.pos;

/** The offset in `before` of the first thing that means something else in `formatted`, if there is one. */
export function firstDifference(before: SourceFile, formatted: string): number | undefined {
  try {
    const [old, fresh] = [factsOf(before), factsOf(parseSource(before.path, formatted))];
    return firstChanged(old, fresh) ?? (old.length === fresh.length ? undefined : before.text.length);
  } catch (thrown) {
    if (!(thrown instanceof ProblemError)) throw thrown;
    // The result is not even bash. What can be read of it shows where it goes wrong.
    return firstChanged(factsOfCode(parse(before.text).commands), factsOfCode(parse(formatted).commands)) ?? 0;
  }
}
