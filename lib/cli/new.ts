import type { NewFlags } from './generator-verbs.js';
import { runGenerator } from './yeoman.js';

export const run = (dir: string | undefined, flags: NewFlags): Promise<number> =>
  runGenerator('app', dir === undefined ? [] : [dir], flags);
