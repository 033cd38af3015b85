import { describe, expect, it } from 'vitest';
import { fixture } from '../support/files.js';
import { run } from '../support/process.js';
import { shells } from '../support/shells.js';
import { adopted, bash, bodiesOf } from './adopted.js';

const library = adopted(fixture('adopt/plain-functions'), { name: 'library' });
const mill = adopted(fixture('adopt/plain-case'), { name: 'mill' });

describe.each(shells)('plain scripts under $name', (shell) => {
  it.each([[['lend', '-q', 'a b', '--', '']], [['lend']], [['open']], [['dust']], [['stock__count']]])(
    'runs %j as before, where the script ended in "$@"',
    (args) => library.expectSame(shell, args),
  );

  it.each([
    [[]],
    [['start']],
    [['up']],
    [['grind', '-f', 'a b']],
    [['sack', 'oats']],
    [['bran']],
    [['jam']],
    [['-v']],
    [['--version']],
  ])('runs %j as before, where the script ended in a case', (args) => mill.expectSame(shell, args));

  it('makes help of comments and shdoc tags', () => {
    const { stdout } = library.after(shell);
    expect(stdout).toMatch(
      /Lends books\.[^]*Desk[^]*lend +Lend a book\.\n +open +Open for the day\n +dust +Dust the shelves/,
    );
    expect(stdout).not.toMatch(/stock|--shelf|stamp/);
    const help = library.after(shell, ['lend', '--help']).stdout;
    for (const text of ['It is due in a week.', 'The title', '-q, --quiet', 'No title was given.', '@todo count'])
      expect(help).toContain(text);
    expect(mill.after(shell, ['-h']).stdout).toMatch(/Runs the mill\.[^]*Let the water in[^]*Fill a sack/);
  });

  it('answers an unknown command with a usage error', () => {
    expect(mill.after(shell, ['strat'])).toMatchObject({ status: 2, stderr: expect.stringContaining('start') });
  });
});

it('keeps the bodies of a plain script', () => {
  for (const body of bodiesOf(fixture('adopt/plain-functions'), /./)) expect(library.text).toContain(body);
  expect(mill.text).toContain('    cat <<TEXT\n  a sack of $2\nTEXT\n');
});

const jobs = 'one() { echo "one $*"; }\ntwo() { echo two; return 5; }\n';

// Each row is a script, and the command lines that must give what they gave.
const shapes = {
  'a default word': [`${jobs}"\${@:-two}"`, '', 'one a'],
  'a default that takes words': [`${jobs}"\${@:-one}"`, '', 'one a'],
  'a check that the function exists': [
    `${jobs}if declare -f "$1" >/dev/null; then "$@"; else echo unknown; exit 1; fi`,
    'one a',
    'two',
  ],
  'a prefix': ['do_it() { echo "it $1"; }\nother() { :; }\nverb=$1\nshift\n"do_$verb" "$@"', 'it x'],
  'a main behind a guard': [
    `${jobs}main() {\n  local c=\${1:-two}\n  shift || true\n  case $c in\n    one) one "$@" ;;\n    two) two ;;\n    a|b) echo "$c $1" ;;\n  esac\n}\nif [[ \${BASH_SOURCE[0]} == "$0" ]]; then main "$@"; fi`,
    '',
    'one x y',
    'two',
    'b z',
  ],
  'a main that does more': [
    `${jobs}main() {\n  echo in\n  case $1 in one) one "$2" ;; two|deux) two ;; esac\n  echo "out $?"\n}\nmain "$@"`,
    'one x y',
    'deux',
  ],
  'code after the case': [
    `${jobs}case $1 in\n  one) one; s=3 ;;\n  two) cat <<E ;;\n text\nE\nesac\nexit "\${s:-0}"`,
    'one',
    'two',
  ],
  'a dispatcher that suspends set -e': ['set -e\ngo() { false; echo on; }\n"$@" || echo failed', 'go'],
  'a catch-all that works': ['case $1 in\n  hi) echo hi ;;\n  *) printf "[%s]" "$@" ;;\nesac', 'hi', 'x y', ''],
  'a catch-all after a shift': [
    'c=$1\nshift\ncase $c in\n  hi) echo hi ;;\n  *) printf "[%s]" "$c" "$@" ;;\nesac',
    'x y',
    '',
  ],
  'a catch-all that runs functions': [`${jobs}case $1 in\n  hi) echo hi ;;\n  *) "$@" ;;\nesac`, 'hi', 'one a', 'two'],
  'a glob': ['case $1 in\n  hi) echo hi ;;\n  *.txt) echo "text $1" ;;\nesac', 'hi', 'a.txt'],
  'words that name their functions': [`${jobs}case $1 in\n  one|two) "$@" ;;\nesac`, 'one a', 'two'],
  'two arms for one function': [`${jobs}case $1 in\n  a) two ;;\n  b) two ;;\n  c) ;;\nesac`, 'a', 'b', 'c'],
  'words read at top level': ['where=${2:-here}\ngo() { echo "$where"; }\ncase $1 in go) go ;; esac', 'go', 'go there'],
  'options parsed at top level': [
    `${jobs}while getopts v o; do echo "loud $o"; done\nshift $((OPTIND - 1))\n"$@"`,
    '-v one a',
  ],
  'a CMD of its own': ['CMD="echo via"\ngo() { $CMD "$@"; }\n"$@"', 'go x'],
  'a run_cmd of its own': ['run_cmd() { echo "+ $*"; "$@"; }\nrun_cmd true\ngo() { run_cmd echo x; }\n"$@"', 'go'],
  'a function named like a hook': ['_after() { echo late; }\ngo() { echo go; }\nend() { _after; }\n"$@"', 'go', 'end'],
  'a helper named like a command': ['__go() { echo helper; }\ngo() { __go; echo go; }\n"$@"', 'go'],
  'a function named like a builtin': ['set() { echo "set $1"; }\ngo() { echo "go $1"; }\n"$@"', 'set a', 'go b'],
  FUNCNAME: ['go() { echo "${FUNCNAME[0]} $1"; }\n"$@"', 'go x'],
  'an exported function': ['go() { echo "go $1"; }\nexport -f go\nfar() { bash -c "go far"; }\n"$@"', 'far'],
  'words read by eval': [`go() { eval 'echo "$1"'; }\n"$@"`, 'go x'],
  'everything on one line': ['a() { echo a; }; b() { a; echo b; }; "$@"', 'a', 'b'],
  'a help command': ['help() { echo mine; }\ngo() { :; }\n"${@:-help}"', '', 'help'],
};

it.each(Object.entries(shapes))('adopts a script with %s', (_, [body, ...lines]) => {
  const app = adopted(bash(body));
  for (const shell of shells) {
    for (const line of lines) app.expectSame(shell, line.split(' ').filter(Boolean));
  }
});

it('keeps a script that could be sourced a library', () => {
  const { dir } = adopted(bash(`${jobs}[[ \${BASH_SOURCE[0]} == "$0" ]] && "$@"`));
  expect(run('bash', ['-c', 'source ./app; one x'], { cwd: dir }).stdout).toBe('one x\n');
});

it.each([
  ['help() { compgen -A function; }\ngo() { :; }\n"$@"', 'the generated help replaces this'],
  ['go() { case $1 in -h | --help) echo mine ;; esac; }\n"$@"', 'does not reach this code'],
  ['printf() { :; }\ngo() { printf x; }\n"$@"', 'the generated code runs printf'],
  ['go() { :; }\n[[ $# -gt 0 ]] || exit 1\n"$@"', 'reads the command line before the dispatcher'],
  ['go() { :; }\nif true; then more() { :; }; fi\n"$@"', 'no longer commands'],
  ['go() { :; }\n"$@"', 'now a usage error, after: go'],
])('names what differs in %j', (body, message) => {
  expect(adopted(bash(body)).report).toContain(message);
});
