import { defaultCommand, loneCommand, negation, spellings } from './queries.js';
import type { App, Command } from './types.js';

export interface Builtin {
  id: 'help' | 'version' | 'list' | 'link' | 'completions' | 'install' | 'uninstall' | 'man' | 'spec' | 'update';
  short?: string;
  long?: string;
  /** As help shows it: `[DIR]`. */
  value?: string;
  description: string;
}

const help: Builtin = { id: 'help', short: '-h', long: '--help', description: 'Show help' };

const all: Builtin[] = [
  help,
  { id: 'version', short: '-V', long: '--version', description: 'Show the version' },
  { id: 'list', short: '-l', long: '--list', description: 'List the commands' },
  { id: 'link', short: '-L', long: '--link', value: '[DIR]', description: 'Make a symlink for each command' },
  {
    id: 'completions',
    long: '--completions',
    value: '<shell>',
    description: 'Print completions for bash, zsh or fish',
  },
  { id: 'install', long: '--install', value: '[PREFIX]', description: 'Install in PREFIX, ~/.local by default' },
  { id: 'uninstall', long: '--uninstall', value: '[PREFIX]', description: 'Remove what --install made' },
  { id: 'man', long: '--man', description: 'Show the manual page' },
  { id: 'spec', long: '--spec', description: 'Print the interface as JSON' },
  { id: 'update', long: '--update', description: 'Replace this script with its latest release' },
];

export function carries(app: App, id: Builtin['id']): boolean {
  if (id === 'help' || id === 'version') return true;
  if (id === 'update') return app.update !== undefined;
  if ((id === 'list' || id === 'link') && loneCommand(app)) return false;
  return id === 'list' || app.builtins.includes(id === 'uninstall' ? 'install' : id);
}

/** The built-ins of the app, or of one command, less the names that the author took. */
export function builtinsOf(app: App, command?: Command): Builtin[] {
  const options = [...app.options, ...((command ?? defaultCommand(app))?.options ?? [])];
  const taken = new Set(options.flatMap((option) => [...spellings(option), negation(option)]));
  const free = (name?: string): string | undefined => (taken.has(name) ? undefined : name);
  return (command ? [help] : all.filter(({ id }) => carries(app, id)))
    .map((builtin) => ({ ...builtin, short: free(builtin.short), long: free(builtin.long) }))
    .filter(({ short, long }) => short ?? long);
}
