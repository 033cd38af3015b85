import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { binary } from '../support/app.js';
import { read, scratch } from '../support/files.js';
import { lacks, run } from '../support/process.js';
import { terminal } from '../support/terminal.js';
import { passingTests, scaffold } from './support.js';

const escaped = (text) => text.replace(/[^\w ]/g, '\\$&');

function interview(args, cwd) {
  const { type, press, waitFor } = terminal(
    ['bash', '-c', '"$@"; echo "status $?"; read -r', '-', process.execPath, binary, ...args],
    { cwd },
  );
  // A question that is still open starts with a question mark.
  const open = (question) => waitFor(new RegExp(`^\\? ${escaped(question)}`, 'm'));
  async function answer(question, text) {
    await open(question);
    if (text) type(text);
    press('Enter');
  }
  return {
    answer,
    open,
    press,
    waitFor,
    async refused(question, text, why) {
      await answer(question, text);
      await waitFor(why);
      press('C-e', 'C-u');
    },
    async choose(question, choice) {
      const lines = (await open(question))
        .split(/^\? .*\n/m)
        .at(-1)
        .split('\n');
      press(...Array(lines.findIndex((line) => line.includes(choice))).fill('Down'), 'Enter');
    },
  };
}

describe.skipIf(lacks('tmux'))('in a real terminal', () => {
  it('the interview checks each answer as it is given, and builds the app from them', async () => {
    const cwd = scratch({ notes: '' });
    const { answer, refused, choose, waitFor } = interview(['new'], cwd);
    await refused('Name of the app', 'my ship', 'cannot name an app');
    await answer('Name of the app', 'ship');
    await answer('Description', 'Ship it');
    await answer('Author', 'The Crew');
    await answer('Licence', '');
    await choose('Template', 'default');
    await answer('Add a command', 'deploy');
    await answer('What does deploy do?', 'Deploy a service');

    await choose('Add to deploy', 'an argument');
    await answer('Argument name', 'service');
    await answer('Argument description', 'Which one');
    await choose('How many values?', 'exactly one');
    await answer('Choices', '');
    await refused('Pattern', '^(?=a)', 'bad pattern');
    await answer('Pattern', '^[a-z]+$');

    await choose('Add to deploy', 'an option');
    await refused('Option name', 'service', 'already taken');
    await answer('Option name', 'env');
    await answer('Short name', 'e');
    await answer('Option description', 'Target');
    await choose('How many values?', 'one, or none');
    await answer('Choices', 'staging, prod');
    await refused('Default', 'moon', 'is not one of staging, prod');
    await answer('Default', 'staging');

    await choose('Add to deploy', 'a flag');
    await answer('Flag name', 'force');
    await refused('Short name', 'e', '-e is already taken');
    await answer('Short name', 'f');
    await answer('Flag description', 'Skip the checks');
    await choose('Add to deploy', 'nothing more');

    await refused('Add a command', 'deploy', 'given twice');
    expect(readdirSync(cwd)).toEqual(['notes']);
    await answer('Add a command', '');
    expect(await waitFor(/status \d+/)).toMatch(/Next:\n {2}cd ship\n[^]*status 0/);

    const root = join(cwd, 'ship');
    expect(run('make', ['deploy', 'ARGS=api -f'], { cwd: root }).stdout).toBe(
      'Running deploy\n  service: api\n  env: staging\n  force: true\n',
    );
    expect(read(root, 'ship')).toContain('## Ship it\n##\n## @version 0.1.0\n## @author The Crew\n## @license MIT\n');
    expect(read(root, 'docs/ship.md')).toContain('Skip the checks');
    expect(passingTests(root)).toBe(5);
  });

  it('Ctrl-C leaves nothing behind, and what a flag has answered is not asked', async () => {
    const cwd = scratch();
    const { open, press, waitFor } = interview(['new', 'deep/ship', '--name', 'ship', '--description', 'x'], cwd);
    expect(await open('Author')).not.toMatch(/Name of the app|Description/);
    press('C-c');
    expect(await waitFor(/status \d+/)).toMatch(/cancelled, and nothing was written\nstatus 130$/);
    expect(readdirSync(cwd)).toEqual([]);
  });

  it('--yes asks nothing', async () => {
    expect(await interview(['new', 'ship', '--yes'], scratch()).waitFor(/status \d+/)).toContain('status 0');
  });

  it('shellapp command asks for what its flags leave open', async () => {
    const { root, script } = await scaffold();
    const { answer, refused, choose, waitFor } = interview(['command'], root);
    await refused('Command name', 'backup', 'there is a command "backup" already');
    await answer('Command name', 'db migrate');
    await answer('What does db migrate do?', 'Apply migrations');
    await choose('Add to db migrate', 'nothing more');
    await waitFor('status 0');
    expect(run(script, ['db', '--help']).stdout).toContain('Apply migrations');
  });
});
