import type { CommandFlags } from '../../lib/cli/generator-verbs.js';
import { printChanges, printProblems, shownPath } from '../../lib/cli/report.js';
import { UsageError } from '../../lib/model/problem.js';
import { findTarget } from '../../lib/project/find.js';
import { applyChanges } from '../../lib/project/write.js';
import { addCommands, tryCommands } from '../../lib/scaffold/add-commands.js';
import { functionName, type NewCommand, oneLine } from '../../lib/scaffold/answers.js';
import { type Draft, newDraft, planDraft, readDraft } from '../../lib/scaffold/draft.js';
import { paramKinds, tagFromText } from '../../lib/scaffold/tags.js';
import { VerbGenerator } from '../base.js';
import { askParams, askSummary, bareCommand } from '../interview.js';
import { askText, hasTerminal } from '../prompts.js';

/** The command as the flags describe it. What they leave open is asked, if there is someone to ask. */
async function describeCommand(draft: Draft, name: string, flags: CommandFlags): Promise<NewCommand> {
  const tags = paramKinds.flatMap((kind) => (flags[kind] ?? []).map((text) => tagFromText(kind, text)));
  if (flags.yes || !hasTerminal()) {
    if (!name) throw new UsageError('name the command to add, as in: shellapp command deploy');
    return { ...bareCommand(name), description: flags.description ?? '', tags };
  }
  const reading = readDraft(draft);
  const check = (command: NewCommand): unknown => tryCommands(draft, reading, [command]);
  name ||= await askText('Command name, such as deploy or db migrate', '', (typed) => check(bareCommand(typed)));
  const command = { ...bareCommand(name), tags };
  check(command);
  command.description = flags.description ?? (await askSummary(command));
  return tags.length > 0 ? command : askParams(command, check);
}

/** `yo shellapp:command`, `shellapp command` */
export default class CommandGenerator extends VerbGenerator {
  protected readonly verb = 'command';

  async writing(): Promise<void> {
    await this.perform(async (words, flags: CommandFlags) => {
      const sentence = words.slice(1).find((word) => /\s/.test(word.trim()));
      if (sentence) throw new UsageError(`"${oneLine(sentence)}" is not a name. Put --description before it`);
      const { script, root = this.destinationRoot() } = findTarget(undefined, this.destinationRoot());
      const command = await describeCommand(newDraft(script, root), words.join(' '), flags);
      // A fresh look at the files, which may have been edited during the questions.
      const draft = newDraft(script, root);
      const notes = await addCommands(draft, [command]);
      const { app, changes, problems } = planDraft(draft);
      applyChanges(changes);
      printProblems([...notes, ...problems]);
      printChanges(changes);
      const added = app.commands.find((candidate) => candidate.function === functionName(command.path));
      if (added)
        console.log(`\nNext, write the body of ${added.function} at ${shownPath(added.at.file)}:${added.at.line}`);
    });
  }
}
