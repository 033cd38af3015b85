import { planBuild, writeBuild } from '../project/build.js';
import { findTarget } from '../project/find.js';
import { printProblems, shownPath } from './report.js';

export function run(file: string | undefined): number {
  const build = planBuild(findTarget(file));
  writeBuild(build);
  const { path, problems, lines, bytes, library } = build;
  printProblems(problems);
  const functions = `${library.length} library function${library.length === 1 ? '' : 's'}`;
  console.log(`built ${shownPath(path)}: ${lines} lines, ${bytes} bytes, ${functions}`);
  if (library.length > 0) console.log(`  ${library.join(' ')}`);
  return 0;
}
