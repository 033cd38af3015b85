import { parse } from 'unbash';
import { fail } from '../model/problem.js';
import { mostCommands } from '../source/app.js';
import { commandPath } from '../source/commands.js';
import { decodeText } from '../source/encoding.js';
import type { Load } from '../source/includes.js';
import { locator, nextLine } from '../source/lines.js';
import { readIfExists } from './disk.js';

const definition = /(?<![^\n;])[ \t]*(?:function[ \t]+__|__[^\s()]+[ \t]*\()/g;

/** Refuses a file with too many commands from its first part alone, as a whole one could take gigabytes to read. */
function refuseTooManyCommands(path: string, bytes: Buffer): void {
  if (bytes.length < mostCommands * '__a(){ :;}'.length) return;
  const { text } = decodeText(bytes, path);
  let [seen, enough] = [0, mostCommands + 1];
  for (const { index } of text.matchAll(definition)) {
    if (++seen < enough) continue;
    // What looks like a command may be private, or text in a heredoc: only the parser knows.
    const start = text.slice(0, nextLine(text, index)).replaceAll('\r\n', '\n');
    const commands = parse(start).commands.filter(
      ({ command }) => command.type === 'Function' && commandPath(command.name.value),
    );
    const beyond = commands[mostCommands];
    const message = `an app may have ${mostCommands} commands, and this has more`;
    if (beyond) fail('too-large', locator(path, start)(beyond.pos), message, 'make it several apps');
    enough *= 2;
  }
}

/** Passes a bash file's bytes on, unless they hold too many commands. */
export function withinLimits(path: string, bytes: Buffer | undefined): Buffer | undefined {
  if (bytes) refuseTooManyCommands(path, bytes);
  return bytes;
}

/** Reads a bash file from the disk, within the limits. */
export const loadBash: Load = (path) => withinLimits(path, readIfExists(path));
