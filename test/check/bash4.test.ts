import { expect, test } from 'vitest';
import { findBash4 } from '../../lib/check/bash4.js';
import { parseSource } from '../../lib/source/parse.js';

const find = (code) => findBash4(parseSource('app', `${code}\n`));

test.each([
  ['declare -A m', 'declare -A'],
  ['f() { local -rn ref=x; }', 'local -n'],
  ['builtin declare -r -g x=1', 'declare -g'],
  ['typeset -u x', 'typeset -u'],
  ['f() { local -; }', 'local -'],
  ['mapfile -t lines', 'mapfile'],
  ['x=$(readarray a)', 'readarray'],
  ['read -rp Name -i me', 'read -i'],
  ['read -t0.5', 'read -t with a fraction'],
  ['wait -n', 'wait -n'],
  ['shopt -s extglob globstar', 'shopt globstar'],
  ["printf -v now '%(%F)T' -1", 'printf %(...)T'],
  ["printf -v 'a[1]' x", 'printf -v with an array element'],
  ['echo "${x,,}"', '${name,,}'],
  ['cat <<EOF\n${x^}\nEOF', '${name^}'],
  ['echo "${x@Q}"', '${name@Q}'],
  ['echo "${a[-1]}"', 'a negative subscript'],
  ['a[-1]=x', 'a negative subscript'],
  ['((a[-1]))', 'a negative subscript'],
  ["unset 'a[-1]'", 'a negative subscript'],
  ['echo "${x:0:-1}"', 'a negative length'],
  ['echo $BASHPID', '$BASHPID'],
  ['echo $((EPOCHSECONDS + 1))', '$EPOCHSECONDS'],
  ['a |& b', '|&'],
  ['a &>> log', '&>>'],
  ['case x in a) : ;& b) ;; esac', ';&'],
  ['case x in a) : ;;& esac', ';;&'],
  ['coproc cat', 'coproc'],
  ['exec {fd}> log', 'a {name} file descriptor'],
  ['[[ -v x ]]', 'the -v test'],
  ['[ ! -v x ]', 'the -v test'],
  ['echo {1..9..2}', 'a step in {a..b..c}'],
  ['echo {01..10}', 'zero padding in {01..10}'],
  ["echo $'\\u00e9'", "$'\\u...'"],
  ['echo `echo \\`mapfile\\``', 'mapfile'],
])('%j needs a newer bash', (code, what) => {
  expect(find(code).map(({ message }) => message.split(' needs ')[0])).toEqual([what]);
});

test.each([
  'declare -a -i x; local y=-A; read -p -i x; read -t 1; wait "$pid"',
  'echo mapfile "declare -A" \'${x,,}\' # a |& b',
  "cat <<'EOF'\n${x^^}\nEOF",
  'echo "${x: -1}" "${a[@]: -1}" "${a[n-1]}" "${x//,/^}" "${BASHPID:-$$}" {0..10} &> log',
  "printf '%%(a)T' '%(b)T'; [ -v ]; echo $'\\\\u00e9'; constructor; toString -A",
  'declare -A m # bash 4',
  'case x in\n  a)\n    :\n    ;& # bash 4\nesac',
  'a |\n  b |& c # bash 4',
  '# >>> shellapp prelude\ndeclare -A m\n# <<< shellapp prelude',
])('%j is passed', (code) => {
  expect(find(code)).toEqual([]);
});

test('the finding is at the word, and its fix names the mark', () => {
  const fix = expect.stringMatching(/^use tr .*# bash 4$/);
  expect(find('f() {\n  echo "${x^^}"\n}')).toMatchObject([{ code: 'bash4', at: { line: 2, column: 9 }, fix }]);
});
