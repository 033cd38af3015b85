import { isUtf8 } from 'node:buffer';
import { fail, note, type Problem } from '../model/problem.js';

// A byte that is not UTF-8 travels through the text as a lone surrogate, which no real character is.
const strayBase = 0xdc00;
const stray = /([\udc80-\udcff])/u;

/** Text that `encode` turns back into the same bytes. */
export function decodeExactly(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString('utf8');
  let text = '';
  let done = 0;
  for (let at = 0; at < bytes.length; at++) {
    const lead = bytes[at] ?? 0;
    if (lead < 0x80) continue;
    const length = lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : 2;
    if (isUtf8(bytes.subarray(at, at + length))) {
      at += length - 1;
    } else {
      text += bytes.toString('utf8', done, at) + String.fromCharCode(strayBase + lead);
      done = at + 1;
    }
  }
  return text + bytes.toString('utf8', done);
}

export function encode(text: string): Buffer {
  const parts = text.split(stray);
  return Buffer.concat(parts.map((part, i) => (i % 2 ? Buffer.of(part.charCodeAt(0) - strayBase) : Buffer.from(part))));
}

/** Reads UTF-8, or UTF-16 with a BOM. `found` names an encoding that bash cannot run. */
export function decodeText(bytes: Buffer, file: string): { text: string; found?: string } {
  const mark = bytes.toString('hex', 0, 3);
  if (mark === 'efbbbf') return { text: decodeExactly(bytes.subarray(3)), found: 'a byte order mark' };
  if (!mark.startsWith('fffe') && !mark.startsWith('feff')) return { text: decodeExactly(bytes) };
  try {
    const decoder = new TextDecoder(mark.startsWith('fffe') ? 'utf-16le' : 'utf-16be', { fatal: true });
    return { text: decoder.decode(bytes), found: 'UTF-16' };
  } catch {
    return fail('encoding', { file }, 'this starts as UTF-16, but is cut off or damaged', 'save it as UTF-8');
  }
}

// A stray CR in a file of plain line ends is data, in a heredoc for example, and stays.
function hasDosLineEnds(text: string): boolean {
  if (!text.includes('\r\n')) return false;
  if (/^[^\n]*\r\n|\n(?:##[^\n]*|\}|__[^\n]*\{)\r\n/.test(text)) return true;
  return text.split('\r\n').length * 2 > text.split('\n').length + 1;
}

/** A script as bash must see it, with a note for each way in which it was saved otherwise. */
export function decodeScript(bytes: Buffer, file: string): { text: string; notes: Problem[] } {
  const decoded = decodeText(bytes, file);
  let { text } = decoded;
  if (text.includes('\0')) {
    fail('encoding', { file }, 'this holds NUL bytes, so it is not a bash script', 'save it as UTF-8 text');
  }
  const notes = decoded.found ? [`it was saved with ${decoded.found}, and is now plain UTF-8`] : [];
  if (hasDosLineEnds(text)) {
    text = text.replace(/\r+(?=\n|$)/g, '');
    notes.push('its CRLF line ends are now LF');
  } else if (text.includes('\r') && !text.trimEnd().includes('\n')) {
    text = text.replace(/\r\n?/g, '\n');
    notes.push('its CR line ends are now LF');
  }
  return { text, notes: notes.map((message) => note('encoding', { file }, `${message}, for bash to run it`)) };
}
