import { statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { adoptScript } from '../adopt/adopt.js';
import { findShadows } from '../adopt/clashes.js';
import { fail, type Problem } from '../model/problem.js';
import type { App } from '../model/types.js';
import type { Pending } from '../project/change.js';
import { realPath } from '../project/disk.js';
import { findProject, findTarget } from '../project/find.js';
import { loadBash } from '../project/limits.js';
import { planSync } from '../project/sync.js';
import { applyChanges } from '../project/write.js';
import { isTaken, projectFiles } from '../scaffold/project-files.js';
import { decodeExactly } from '../source/encoding.js';
import { printDiff } from './diff.js';
import { printChanges, printProblems, shownPath } from './report.js';

export interface AdoptFlags {
  dryRun?: boolean;
  project?: boolean;
}

function backupPath(script: string): string {
  let path = `${script}.orig`;
  // A name that is too long counts as taken, so the search has an end: the write then says why it fails.
  for (let number = 1; number < 10_000 && isTaken(path); number++) path = `${script}.orig.${number}`;
  return isTaken(path) ? fail('file-system', { file: script }, 'there is no free name for a copy of this') : path;
}

async function filesAround(script: string, app: App): Promise<Pending> {
  const root = dirname(script);
  const other = findProject(root);
  if (other?.root === root && other.script !== script) {
    const message = `this folder is already the project of ${shownPath(other.script)}`;
    fail('project-exists', { file: script }, message, 'move the script to a folder of its own, or leave out --project');
  }
  return projectFiles(app, root);
}

/** The report's lines are those of the script as it was, which is now the copy. */
const pointAt = (backup: string, script: string, problem: Problem): Problem =>
  problem.at?.file === script && 'line' in problem.at ? { ...problem, at: { ...problem.at, file: backup } } : problem;

export async function run(file: string, { dryRun = false, project = false }: AdoptFlags): Promise<number> {
  const script = realPath(resolve(file));
  const original = loadBash(script) ?? fail('missing-script', { file: script }, 'there is no such file');
  const { style, text, app, converted, problems } = adoptScript(script, original, loadBash);
  const backup = backupPath(script);
  // The copy comes first, so that it is on disk before the script is replaced.
  const pending: Pending = new Map([
    [backup, { content: original, mode: statSync(script).mode & 0o777 }],
    [script, { content: text }],
    ...(project ? await filesAround(script, app) : []),
  ]);
  const target = findTarget(script);
  const root = project ? dirname(script) : target.script === script ? target.root : undefined;
  const plan = planSync({ script, root, pending });
  const rewrite = plan.changes.find(({ path }) => path === script);
  if (!rewrite?.after || !rewrite.before?.equals(original)) {
    return fail(
      'changed-meanwhile',
      { file: script },
      'this was saved again while shellapp worked',
      'run the command again',
    );
  }
  const toReview = [
    ...(dryRun ? problems : problems.map((problem) => pointAt(backup, script, problem))),
    ...findShadows(script, decodeExactly(rewrite.after)),
    // The lines of these are those of a text that is never on disk.
    ...plan.problems.map((problem) => (problem.at?.file === script ? { ...problem, at: { file: script } } : problem)),
  ];

  if (dryRun) printDiff(plan.changes.filter(({ path }) => path !== backup));
  else applyChanges(plan.changes);
  // In a dry run, stdout holds the diff alone.
  const say = dryRun ? console.error : console.log;
  say(`${dryRun ? 'would adopt' : 'adopted'} ${shownPath(script)}, ${style}`);
  for (const line of converted) say(`  ${line.replace(/\p{Cc}/gu, '?')}`);
  if (dryRun) say(`would keep the original as ${shownPath(backup)}`);
  else printChanges(plan.changes);
  if (toReview.length > 0) console.error('\nNeeds a look:');
  printProblems(toReview);
  return 0;
}
