import { crc32 } from 'node:zlib';
import { error, type Location, type Problem } from '../model/problem.js';
import type { Comment, Region } from './file.js';
import { lineEnd, nextLine } from './lines.js';

/** Raise this when an older release could not read what a newer one writes. */
const formatVersion = 1;

export interface MarkerStyle {
  /** Matches the start of a marker line. */
  line: RegExp;
  /** True if the file's readers accept CRLF line ends. */
  keepsCrlf?: boolean;
  opening(name: string, stamp: string): string;
  closing(name: string): string;
}

export const hashMarkers: MarkerStyle = {
  line: /(?<=^\uFEFF?|\n)[ \t]*# (?:>>>|<<<) shellapp(?![\w-])/g,
  opening: (name, stamp) => ['# >>> shellapp', name, stamp].filter(Boolean).join(' '),
  closing: (name) => `# <<< shellapp ${name}`.trimEnd(),
};

export const htmlMarkers: MarkerStyle = {
  line: /(?<=^\uFEFF?|\n)<!-- (?:>>>|<<<) shellapp(?![\w-])/g,
  opening: (_name, stamp) => `<!-- >>> shellapp -->${stamp && `<!-- ${stamp} -->`}`,
  keepsCrlf: true,
  closing: () => '<!-- <<< shellapp -->',
};

/** The CRC-32 of the body without its spaces, tabs and line ends. */
function checksum(body: string): string {
  const bytes = Buffer.from(body);
  let kept = 0;
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at] ?? 0;
    if (byte > 32 || (byte !== 32 && byte !== 10 && byte !== 9 && byte !== 13)) bytes[kept++] = byte;
  }
  return crc32(bytes.subarray(0, kept)).toString(16).padStart(8, '0');
}

/** `body` ends with a newline, and so does the result. */
export const wrapRegion = (name: string, body: string, style: MarkerStyle = hashMarkers): string =>
  `${style.opening(name, `format=${formatVersion} sum=${checksum(body)}`)}\n${body}${style.closing(name)}\n`;

/** Every line that looks like a marker, wherever it stands. */
export function markerLines(text: string, style: MarkerStyle = hashMarkers): Comment[] {
  if (!text.includes(' shellapp')) return [];
  return [...text.matchAll(style.line)].map(({ index: pos }) => {
    const end = lineEnd(text, pos);
    return { text: text.slice(pos, end), pos, end };
  });
}

const nameOf = (marker: Comment): string => /shellapp +([a-z]+)(?![\w=])/.exec(marker.text)?.[1] ?? '';

/** Pairs the markers. A region may stand once in a file. */
export function pairMarkers(
  text: string,
  markers: Comment[],
  locate: (offset: number) => Location,
): { regions: Region[]; problems: Problem[] } {
  const regions: Region[] = [];
  const problems: Problem[] = [];
  const report = (marker: Comment, message: string, fix: string, code = 'marker'): void =>
    void problems.push(error(code, locate(marker.pos), message, fix));
  const unclosed = (marker: Comment): void =>
    report(marker, 'this region is never closed', 'put its "<<< shellapp" line back, or delete a doubled marker');
  let open: Comment | undefined;
  for (const marker of markers) {
    if (marker.text.includes('>>> shellapp')) {
      if (open) unclosed(open);
      open = marker;
      const format = Number(/\bformat=(\d+)/.exec(marker.text)?.[1] ?? formatVersion);
      if (format <= formatVersion) continue;
      const message = `this region has format ${format}, and this shellapp knows formats up to ${formatVersion}`;
      report(marker, message, 'upgrade shellapp', 'newer-format');
    } else if (!open || (nameOf(marker) && nameOf(open) && nameOf(marker) !== nameOf(open))) {
      if (open) unclosed(open);
      open = undefined;
      report(marker, 'this closes a region that was never opened', 'put its ">>> shellapp" line back, or delete it');
    } else {
      const name = nameOf(open);
      if (regions.some((region) => region.name === name)) {
        report(open, 'this region stands twice in the file', 'delete one of the two, markers and all');
      }
      const body = text.slice(nextLine(text, open.end), marker.pos);
      const edited = /\S/.test(body) && /\bsum=(\w+)/.exec(open.text)?.[1] !== checksum(body);
      regions.push({ name, start: open.pos, end: nextLine(text, marker.end), edited });
      open = undefined;
    }
  }
  if (open) unclosed(open);
  return { regions, problems };
}

export const editedRegion = (at: Location): Problem =>
  error(
    'edited-region',
    at,
    'this generated region was edited by hand',
    'move your change outside the region, then overwrite it with: shellapp sync --force',
  );
