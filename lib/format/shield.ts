import type { SyntaxNode } from 'unbash';
import { docCommentsOf, isDocComment } from '../source/docstring.js';
import type { SourceFile } from '../source/file.js';
import { hasFileOffsets, type Span, walk } from '../source/syntax.js';

/** Bash with stand-ins for the parts that the formatter must not see. Each line keeps its number. */
export interface Shielded {
  text: string;
  restore(formatted: string): string;
}

interface Hidden extends Span {
  standIn: string;
}

/** Where a node's `[subscript]` is, brackets included. */
function subscriptsOf(node: SyntaxNode): Span[] {
  if ((node.type === 'Assignment' || node.type === 'ParameterExpansion') && node.index) {
    return [{ pos: node.index.pos - 1, end: node.index.end + 1 }];
  }
  if (node.type === 'ArithmeticWord' && /^\w+\[.*\]$/.test(node.value)) {
    return [{ pos: node.pos + node.value.indexOf('['), end: node.end }];
  }
  if (node.type !== 'ArrayValue') return [];
  return node.elements.flatMap(({ text, pos }) => {
    const key = /^\[.*?\](?=\+?=)/.exec(text)?.[0];
    return key ? [{ pos, end: pos + key.length }] : [];
  });
}

/** The formatter takes every subscript for arithmetic, and would make `m[dry - run]` of `m[dry-run]`. */
function hideSubscripts({ items, text }: SourceFile, letter: string): Hidden[] {
  const spans: Span[] = [];
  for (const { statement } of items) {
    walk(statement, (node) => {
      spans.push(...subscriptsOf(node));
      return hasFileOffsets(node);
    });
  }
  return spans
    .filter(({ pos, end }) => /^\[(?![@*]\]$)[^\n]+\]$/.test(text.slice(pos, end)))
    .map((span) => ({ ...span, standIn: `[${letter.padEnd(span.end - span.pos - 2, 'Q')}]` }));
}

function hideLines({ comments, items, regions, text }: SourceFile, letter: string): Hidden[] {
  const line = `#[${letter}]`;
  const docstrings = new Set([...comments.filter(isDocComment), ...items.flatMap(docCommentsOf)]);
  const generated = regions.flatMap(({ start, end }) =>
    [...text.slice(start, end).matchAll(/([^\n]*)\n|([^\n]+)/g)].map(({ index, 1: ended, 2: last = '' }) => ({
      pos: start + index,
      end: start + index + (ended ?? last).length,
    })),
  );
  return [...docstrings, ...generated].map(({ pos, end }) => ({ pos, end, standIn: line }));
}

/** Swaps CRs and bytes that are not UTF-8, which the formatter would drop, for private-use characters. */
function hideOddBytes(text: string): Shielded {
  const block = (base: number): RegExp => new RegExp(`[\\u${base.toString(16)}-\\u${(base + 0xff).toString(16)}]`, 'g');
  let base = 0xe000;
  while (base < 0xf800 && block(base).test(text)) base += 0x100;
  const lowByte = (character: string): number => character.charCodeAt(0) & 0xff;
  return {
    text: text.replace(/[\r\udc80-\udcff]/gu, (odd) => String.fromCharCode(base + lowByte(odd))),
    restore: (formatted) =>
      formatted.replace(block(base), (odd) => String.fromCharCode(lowByte(odd) + (lowByte(odd) < 0x80 ? 0 : 0xdc00))),
  };
}

/** Hides regions, docstrings, subscripts and odd bytes. */
export function shield(file: SourceFile): Shielded {
  let letter = 'Q';
  while (new RegExp(`\\[${letter}+\\]`).test(file.text)) letter = `_${letter}`;
  const originals: string[] = [];
  let [text, done] = ['', 0];
  const hidden = [...hideLines(file, letter), ...hideSubscripts(file, letter)].sort((a, b) => a.pos - b.pos);
  for (const { pos, end, standIn } of hidden) {
    if (pos < done) continue;
    text += file.text.slice(done, pos) + standIn;
    originals.push(file.text.slice(pos, end));
    done = end;
  }
  const plain = hideOddBytes(text + file.text.slice(done));
  const standIns = new RegExp(`(?<![^\\n])#\\[${letter}\\]|\\[${letter}+\\]`, 'g');
  return {
    text: plain.text,
    restore(formatted) {
      let next = 0;
      return plain.restore(formatted).replace(standIns, (standIn) => originals[next++] ?? standIn);
    },
  };
}
