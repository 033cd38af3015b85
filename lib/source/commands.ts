import { type Location, type Problem, warning } from '../model/problem.js';
import type { Command } from '../model/types.js';
import { docCommentsOf, readDocstring } from './docstring.js';
import type { FunctionItem, SourceFile } from './file.js';
import { readsPositionals } from './syntax.js';
import { documentCommand, isCommandWord, undocumented } from './tags.js';

/** The words that run a function, or undefined if it is private. */
export function commandPath(functionName: string): string[] | undefined {
  const path = functionName.split('__').slice(1);
  return functionName.startsWith('__') && path.every(isCommandWord) ? path : undefined;
}

const newGroup = (path: string[], at: Location, heading?: string): Command => ({
  path,
  name: path.join(' '),
  mode: 'group',
  heading,
  hasDocstring: false,
  args: [],
  aliases: [],
  hidden: false,
  isDefault: false,
  depends: [],
  subcommands: [],
  at,
  ...undocumented(),
});

export function readCommand(
  item: FunctionItem,
  file: SourceFile,
  heading: string | undefined,
  problems: Problem[],
): Command | undefined {
  const path = commandPath(item.name);
  if (!path) return undefined;
  const comments = docCommentsOf(item);
  const command = newGroup(path, file.locate(item.node.name.pos), heading);
  Object.assign(command, { function: item.name, mode: 'parsed', hasDocstring: comments.length > 0 });
  problems.push(...documentCommand(command, readDocstring(comments, file)));
  const declaresNothing = command.mode === 'parsed' && command.args.length + command.options.length === 0;
  if (declaresNothing && readsPositionals(item.node)) command.mode = 'raw';
  return command;
}

/** Orders commands as in the file, with each group, made up if need be, before its first command. */
export function buildTree(found: Command[], problems: Problem[]): Command[] {
  const defined = new Map<string, Command>();
  for (const command of found) {
    const earlier = defined.get(command.name);
    const message = `${command.function} is defined again further on, so this one never runs`;
    if (earlier) problems.push(warning('duplicate-command', earlier.at, message, 'rename or delete one of the two'));
    defined.set(command.name, command);
  }
  const placed = new Map<string, Command>();
  for (const { path, at, heading } of defined.values()) {
    let parent: Command | undefined;
    for (let depth = 1; depth <= path.length; depth++) {
      const name = path.slice(0, depth).join(' ');
      const command = placed.get(name) ?? defined.get(name) ?? newGroup(path.slice(0, depth), at, heading);
      if (!placed.has(name)) parent?.subcommands.push(command);
      command.hidden ||= parent?.hidden ?? false;
      placed.set(name, command);
      parent = command;
    }
  }
  const commands = [...placed.values()];
  for (const command of commands.toReversed()) {
    command.hidden ||= command.mode === 'group' && command.subcommands.every(({ hidden }) => hidden);
  }
  return commands;
}
