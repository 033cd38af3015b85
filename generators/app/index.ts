import { basename } from 'node:path';
import type { NewFlags } from '../../lib/cli/generator-verbs.js';
import { printChanges, printProblems, shownPath } from '../../lib/cli/report.js';
import { applyChanges } from '../../lib/project/write.js';
import { quote } from '../../lib/render/bash/quote.js';
import { planProject } from '../../lib/scaffold/new-project.js';
import { VerbGenerator } from '../base.js';
import { takeOrder } from './questions.js';

function nextSteps(root: string, name: string): string {
  const folder = shownPath(root).replace(/^-/, './-');
  const steps = [
    [`./${name} --help`, 'try it'],
    ['shellapp command NAME', 'add a command'],
    ['shellapp sync', 'after you edit a docstring'],
    ['make test', 'run the tests, with bats'],
  ] as const;
  const width = Math.max(...steps.map(([command]) => command.length));
  return [
    '\nNext:',
    ...(folder === '.' ? [] : [`  cd ${quote(folder)}`]),
    ...steps.map(([command, purpose]) => `  ${command.padEnd(width)}  # ${purpose}`),
  ].join('\n');
}

/** `yo shellapp`, `shellapp new`, `npm create shellapp` */
export default class AppGenerator extends VerbGenerator {
  protected readonly verb = 'new';

  async writing(): Promise<void> {
    await this.perform(async ([dir], flags: NewFlags) => {
      const { root, answers, template } = await takeOrder(this.destinationRoot(), dir, flags);
      const { changes, problems } = await planProject(root, answers, template);
      applyChanges(changes);
      printProblems(problems);
      printChanges(changes);
      console.log(changes.length > 0 ? nextSteps(root, answers.name) : `${basename(root)} is up to date`);
    });
  }
}
