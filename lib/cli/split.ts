import { findTarget } from '../project/find.js';
import { planSplit } from '../project/split.js';
import { applyChanges } from '../project/write.js';
import { printChanges, printProblems, shownPath } from './report.js';

export function run(file: string | undefined): number {
  const target = findTarget(file);
  const { changes, problems, moved } = planSplit(target);
  applyChanges(changes);
  printProblems(problems);
  printChanges(changes);
  const script = shownPath(target.script);
  if (moved === 0) console.log(`${script} has no command to move`);
  else console.log(`${script} now needs its commands folder. To ship it as one file, run: shellapp build`);
  return 0;
}
