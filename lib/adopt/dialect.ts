import type { App } from '../model/types.js';
import type { SourceFile } from '../source/file.js';
import type { Draft } from './draft.js';

/** One style of script that can be adopted. */
export interface Dialect {
  /** As the report names it: "a shoe script". */
  name: string;
  recognises(file: SourceFile): boolean;
  convert(draft: Draft): void;
  /** Looks for differences that show only in the finished app. */
  compare?(draft: Draft, app: App): void;
}
