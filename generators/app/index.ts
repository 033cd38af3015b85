import { basename } from 'node:path';
import type { NewFlags } from '../../lib/cli/generator-verbs.js';
import { printChanges, printProblems } from '../../lib/cli/report.js';
import { applyChanges } from '../../lib/project/write.js';
import { planProject } from '../../lib/scaffold/new-project.js';
import { VerbGenerator } from '../base.js';
import { nextSteps } from './next-steps.js';
import { takeOrder } from './questions.js';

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
