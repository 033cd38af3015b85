import { findTarget } from '../project/find.js';
import { planSync } from '../project/sync.js';
import { applyChanges } from '../project/write.js';
import { printChanges, printProblems, shownPath } from './report.js';

export interface SyncFlags {
  force?: boolean;
}

export function run(file: string | undefined, { force }: SyncFlags): number {
  const target = findTarget(file);
  const { changes, problems } = planSync({ ...target, force });
  applyChanges(changes);
  printProblems(problems);
  printChanges(changes);
  if (changes.length === 0) console.log(`${shownPath(target.script)} is up to date`);
  return 0;
}
