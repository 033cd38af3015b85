import { error, type Problem } from '../model/problem.js';

/** One file as it is and as it will be. Undefined bytes mean that there is no such file. */
export interface Change {
  path: string;
  before: Buffer | undefined;
  after: Buffer | undefined;
  /** For a new file. One that exists keeps its mode. */
  mode?: number;
}

/** Files as they are about to be, by absolute path: a sync reads these in place of the disk, and writes them too. */
export type Pending = Map<string, { content: string | Buffer; mode?: number }>;

/** The changes of a sync that has not been made, as problems. */
export const staleFiles = (changes: Change[]): Problem[] =>
  changes.map(({ path, before }) =>
    error('stale', { file: path }, before ? 'this is out of date' : 'this is missing', 'run: shellapp sync'),
  );
