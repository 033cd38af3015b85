import { isUtf8 } from 'node:buffer';
import { parse } from 'unbash';
import { fail, note, type Problem } from '../model/problem.js';
import { lineEnd, locator } from './lines.js';
import { hasFileOffsets, walk } from './syntax.js';

// A byte that is not UTF-8 travels through the text as a lone surrogate, which no real character is.
const strayBase = 0xdc00;
const strays = /[\udc80-\udcff]+/gu;

/** The length of the UTF-8 character that starts at `at`, or 0 if none does. */
function characterLength(bytes: Buffer, at: number): number {
  const lead = bytes[at] ?? 0;
  if (lead < 0x80) return 1;
  if (lead < 0xc2 || (bytes[at + 1] ?? 0) >> 6 !== 0b10) return 0;
  const length = lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : 2;
  return isUtf8(bytes.subarray(at, at + length)) ? length : 0;
}

/** Text that `encode` turns back into the same bytes. */
export function decodeExactly(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString('utf8');
  const units = Buffer.allocUnsafe(bytes.length * 2);
  let [filled, done] = [0, 0];
  for (let at = 0; at < bytes.length;) {
    const length = characterLength(bytes, at);
    if (length === 0) {
      if (done < at) filled += units.write(bytes.toString('utf8', done, at), filled, 'utf16le');
      filled = units.writeUInt16LE(strayBase + bytes.readUInt8(at), filled);
      done = at + 1;
    }
    at += length || 1;
  }
  return units.toString('utf16le', 0, filled) + bytes.toString('utf8', done);
}

export function encode(text: string): Buffer {
  const bytes = Buffer.allocUnsafe(Buffer.byteLength(text));
  let [filled, done] = [0, 0];
  for (const { index, 0: run } of text.matchAll(strays)) {
    filled += bytes.write(text.slice(done, index), filled);
    // Latin-1 writes the low byte of each unit.
    filled += bytes.write(run, filled, 'latin1');
    done = index + run.length;
  }
  return bytes.subarray(0, filled + bytes.write(text.slice(done), filled));
}

// Some converters add a byte order mark to one that is there.
const withoutMarks = (text: string): string => text.replace(/^\uFEFF+/, '');

/** Reads UTF-8, or UTF-16 with a BOM. `found` names an encoding that bash cannot run. */
export function decodeText(bytes: Buffer, file: string): { text: string; found?: string } {
  const mark = bytes.toString('hex', 0, 3);
  if (mark === 'efbbbf') return { text: withoutMarks(decodeExactly(bytes)), found: 'a byte order mark' };
  if (!mark.startsWith('fffe') && !mark.startsWith('feff')) return { text: decodeExactly(bytes) };
  try {
    const decoder = new TextDecoder(mark.startsWith('fffe') ? 'utf-16le' : 'utf-16be', { fatal: true });
    return { text: withoutMarks(decoder.decode(bytes)), found: 'UTF-16' };
  } catch {
    return fail('encoding', { file }, 'this starts as UTF-16, but is cut off or damaged', 'save it as UTF-8');
  }
}

const withoutCr = (text: string): string => text.replace(/(?<!\r)\r+(?=\n|$)/g, '');

/** The first and last line, from 0, of each heredoc body and quoted string that spans lines. */
function quotedLines(text: string): [number, number][] {
  const locate = locator('', text);
  const spans: [number, number][] = [];
  walk(parse(text), (node) => {
    const { pos, end } = node.type === 'HereDoc' ? { pos: node.body.pos, end: node.closing?.pos ?? 0 } : node;
    if ((node.type === 'HereDoc' || node.type.endsWith('Quoted')) && lineEnd(text, pos) < end) {
      spans.push([locate(pos).line - 1, locate(end).line - 1]);
    }
    return hasFileOffsets(node);
  });
  return spans;
}

/** Where line ends are mixed, a CR is data in a heredoc or string that closes on an LF line, and in `cr=^M`. */
function mendLineEnds(text: string): string {
  const plain = withoutCr(text);
  if (plain === text || !/(?<!\r)\n/.test(text)) return plain;
  const [saved, mended] = [text.split('\n'), plain.split('\n')];
  const endsInLf = (line: number): boolean => line < saved.length - 1 && saved[line]?.endsWith('\r') === false;
  const data = new Uint8Array(saved.length);
  for (const [first, last] of quotedLines(plain)) {
    if (endsInLf(last) || (last === saved.length - 1 && endsInLf(0))) data.fill(1, first, last);
  }
  const assignsCr = (line: number): boolean => /^\s*\w+=\r$/.test(saved[line] ?? '') && endsInLf(line - 1);
  return mended.map((line, index) => (data[index] || assignsCr(index) ? saved[index] : line)).join('\n');
}

/** A script as bash must see it, with a note for each way in which it was saved otherwise. */
export function decodeScript(bytes: Buffer, file: string): { text: string; notes: Problem[] } {
  const { text: saved, found } = decodeText(bytes, file);
  if (saved.includes('\0')) {
    fail('encoding', { file }, 'this holds NUL bytes, so it is not a bash script', 'save it as UTF-8 text');
  }
  const onlyCr = /\r(?!\n)/.test(saved) && !saved.trimEnd().includes('\n');
  const text = onlyCr ? saved.replace(/\r\n?/g, '\n') : saved.includes('\r') ? mendLineEnds(saved) : saved;
  const notes = found ? [`it was saved with ${found}, and is now plain UTF-8`] : [];
  if (text !== saved) notes.push(`its ${onlyCr ? 'CR' : 'CRLF'} line ends are now LF`);
  return { text, notes: notes.map((message) => note('encoding', { file }, `${message}, for bash to run it`)) };
}
