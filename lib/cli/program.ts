import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Command, CommanderError } from 'commander';
import { packageRoot } from '../model/templates.js';
import { guarded } from './report.js';

/** Each verb is a file that exports `run`, and is loaded only when it is used. */
type Verb = () => Promise<{ run: (...args: never[]) => number | Promise<number> }>;

function createProgram(finish: (status: number) => void): Command {
  const { version } = JSON.parse(readFileSync(join(packageRoot, 'package.json'), 'utf8')) as { version: string };
  const program = new Command('shellapp')
    .description('Write a bash CLI as one file of documented functions.')
    .version(`shellapp ${version}`)
    .showHelpAfterError("Try 'shellapp --help' for more information.")
    .exitOverride();
  const verb = (signature: string, description: string, load: Verb): Command =>
    program
      .command(signature)
      .description(description)
      .action(async (...args: unknown[]) =>
        finish(await guarded(async () => (await load()).run(...(args as never[])))),
      );

  verb('sync [file]', 'regenerate the parser, help, completions, Makefile and docs', () => import('./sync.js')).option(
    '--force',
    'overwrite regions that were edited by hand',
  );

  return program;
}

/** Runs the `shellapp` command line, and gives its exit status. */
export async function main(args: string[]): Promise<number> {
  let status = 0;
  try {
    await createProgram((result) => (status = result)).parseAsync(args.length > 0 ? args : ['--help'], {
      from: 'user',
    });
  } catch (thrown) {
    if (!(thrown instanceof CommanderError)) throw thrown;
    status = thrown.exitCode === 0 ? 0 : 2;
  }
  return status;
}
