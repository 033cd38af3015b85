import { wordsOf, wrap } from './wrap.js';

// Left alone, each of these starts an escape or is typeset as another character.
const glyphs: Record<string, string> = {
  '\\': '\\e',
  '-': '\\-',
  "'": '\\(aq',
  '`': '\\(ga',
  '"': '\\(dq',
  '~': '\\(ti',
  '^': '\\(ha',
  '\t': '    ',
};

function glyph(character: string): string {
  const code = /\p{Cs}/u.test(character) ? 0xfffd : (character.codePointAt(0) ?? 0);
  const unicode = `\\[u${code.toString(16).toUpperCase().padStart(4, '0')}]`;
  return glyphs[character] ?? (/\p{Cc}/u.test(character) ? ' ' : unicode);
}

/** One line of text as ASCII roff that prints exactly that text, wherever in a line it stands. */
export const escapeRoff = (text: string): string =>
  text.replace(/[\\'`"~^-]|[^ -~]/gu, glyph).replace(/(?<=^| )\./g, '\\&.');

export const bold = (text: string): string => `\\fB${escapeRoff(text)}\\fR`;

/** Escaped text as input lines that the formatter will fill. */
export function filled(roff: string): string[] {
  const text = roff.trim();
  if (text.length <= 78) return text ? [text] : [];
  return wrap(wordsOf(text), 78, (word) => word.length);
}

/** Lines of plain text, shown as they are. */
export const verbatim = (lines: string[]): string[] =>
  lines.length > 0 ? ['.nf', ...lines.map((line) => escapeRoff(line).trimEnd() || '\\&'), '.fi'] : [];

/** Joins the blocks that are not empty with paragraph breaks. */
export const paragraphs = (blocks: string[][]): string[] =>
  blocks.filter((block) => block.length > 0).flatMap((block, index) => (index > 0 ? ['.PP', ...block] : block));

function paragraph(text: string): string[] {
  // Each run is indented lines, or one list item or stretch of prose.
  const runs = text.match(/^[ \t].*(?:\n[ \t].*)*|^.+(?:\n(?![ \t]|[-*] |\d+[.)] ).+)*/gm) ?? [];
  return runs.flatMap((run, index) => {
    if (/^[ \t]/.test(run)) return verbatim(run.split('\n'));
    const lines = filled(escapeRoff(run));
    return lines.length > 0 && /^[^ \t]/.test(runs[index - 1] ?? '') ? ['.br', ...lines] : lines;
  });
}

/** Plain prose, with its paragraphs, lists and indentation. */
export const prose = (text: string): string[] => paragraphs(text.split(/\n(?:[ \t]*\n)+/).map(paragraph));

/** A term, which is roff already, and the text that hangs below it. */
export const tagged = (term: string, text: string): string[] => ['.TP', term, ...filled(escapeRoff(text))];
