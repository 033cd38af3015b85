import type { CommandFlags } from './generator-verbs.js';
import { runGenerator } from './yeoman.js';

export const run = (words: string[], flags: CommandFlags): Promise<number> => runGenerator('command', words, flags);
