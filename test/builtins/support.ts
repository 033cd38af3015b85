import { delimiter } from 'node:path';
import { scratch } from '../support/files.js';
import { lacks } from '../support/process.js';
import { bashes } from '../support/shells.js';
import { terminal } from '../support/terminal.js';

export const awkward = 'Bob\'s <fast> & "small" 50% of %s `x` $HOME a|b';

export const source = `## Ship things.
## @version 1.0.0
## @flag -v, --verbose  Say more [count]
## @option --region <name>  Where [choices: north, south]

## Print what was given.
## @arg [file] What to read [type: file]
## @option --fmt <name>  Format [choices: json, a:b, two words, naïve]
## @option --into <dir>  Folder [type: dir]
## @option --from <file>  Source [type: path]
## @option -t, --tag <tag>...  Label
## @option --host <name>  Machine [complete: hosts]
## @flag -f, --force  It's sure: [a,b]
## @alias run
__go() { printf '<%s>' "$file" "$fmt" "$into" "$from" "$host"; }

## ${awkward}
__quote() { :; }

## Apply migrations.
## @option --to <step>  Stop here [choices: first, last]
__db__migrate() { :; }

## Not for everyone.
## @hidden
__secret() { :; }

## Has the name of another program.
## @option --mode <mode>  How [choices: gently]
__taken() { :; }

hosts() { printf '%s\\n' "web-$region" 'x$(touch made) y' "it's"' "a\\&" b'; }
`;

const prompt = 'READY>';

/** The shells that users press Tab in. `start` reads the usual start-up file in HOME. */
export const interactiveShells = [
  ...bashes.map(({ name, bash, major, env }) => ({
    name,
    major,
    kind: 'bash',
    env,
    start: [bash, '-i'],
    rcFile: '.bashrc',
    setUp: `PS1='${prompt} '; bind 'set show-all-if-ambiguous on'`,
  })),
  {
    name: 'zsh',
    kind: 'zsh',
    env: bashes[0].env,
    start: ['zsh', '-d', '-i'],
    rcFile: '.zshrc',
    setUp: `PS1='${prompt} '; bindkey -e`,
  },
  {
    name: 'fish',
    kind: 'fish',
    env: bashes[0].env,
    start: ['fish', '-i'],
    rcFile: '.config/fish/config.fish',
    // Fish would otherwise read every man page in the background.
    setUp: `function fish_prompt; echo '${prompt} '; end; set fish_autosuggestion_enabled 0
      mkdir -p ~/.local/share/fish/generated_completions ~/.cache/fish/generated_completions`,
  },
].filter(({ kind }) => !lacks('tmux', kind));

/** A HOME whose start-up file for `shell` ends with `lines`. */
export const homeFor = (shell, lines = '') => scratch({ [shell.rcFile]: `${shell.setUp}\n${lines}\n` });

/** Starts a shell. `tab(text)` types the text, presses Tab, and gives the line as it then stands. */
export async function openShell(shell, { home, cwd, path = [] }) {
  const env = { HOME: home, PATH: [...path, shell.env.PATH].join(delimiter) };
  const session = terminal(shell.start, { cwd, env, columns: 200 });
  await session.waitFor(prompt);
  let count = 0;
  const offer = (text) => {
    session.press('C-u');
    session.type(`${text}\t`);
  };
  async function tab(text) {
    const end = `%${++count}%`;
    offer(text);
    session.type(end);
    const line = (await session.waitFor(end)).split('\n').findLast((one) => one.includes(end));
    return line.slice(line.lastIndexOf(prompt) + prompt.length + 1, line.indexOf(end)).trimEnd();
  }
  return { ...session, offer, tab };
}
