import fc from 'fast-check';

/** An app that uses much of the format, and much of bash. */
export const original = `#!/usr/bin/env bash
## Keep notes.
##
## @version 1.0
## @flag -v, --verbose  Say more [count]

set -euo pipefail

# @ui OK=32m
# @off

## Where notes live [type: dir]
home="$HOME/notes"

### Writing

## Add a note.
##
## Stores \${BOLD}one\${COFF} note.
##
## @arg <title>  Its title /^[a-z]{1,9}$/
## @arg [words]...  Its text
## @option -k, --kind <k>  Sort [choices: todo, idea] [default: idea]
## @option --rank <n>  Order [type: int] [range: 1..9]
## @alias a
## @example add milk --kind todo
__add() {
  cat <<-EOF >"$home/$title"
\t\t$kind \${rank:-0} \${words[*]}
\tEOF
  case $kind in
    todo) echo 'to do' ;;
    *) echo "$(date +%F)" \\
      \`pwd\` ;;
  esac
}

## Count notes.
## @needs wc
## @confirm Count them?
function __notes__count {
  for ((i = 0; i < verbose; i++)); do seen[i+1]=$((i * 2)); done
  [[ -d $home && $1 =~ ^(a|b)$ ]] || return
}
`;

const fragments = [
  ...'\n\n\n\t \'"`\\{}[]()<>|&;#$@%/:,=*-.é世',
  ...['\\\n', '$(', '${', '$((', '<<EOF\n', '\nEOF\n', '\n}\n', '\nfi\n', '...', '\u2028', '\x1b', '\f', '\udce9'],
  ...[
    '\n## ',
    '\n### ',
    '\n# $$$\n',
    '\n## @option ',
    '\n## @arg ',
    '\n## @rest\n',
    '\n## @default\n',
    '\n## Usage:\n',
  ],
  ...['[default: ', '[choices: ', '[required]', '[env: X]', '/(a+)+$/', '\n__new() { :; }\n', '\n__x__y() {\n'],
  ...['\n# >>> shellapp\n', '\n# <<< shellapp\n', '\n## <!-- <<< shellapp -->\n', '\n## # <<< shellapp\n'],
];

const place = fc.noBias(fc.nat());
const mutation = fc.record({
  kind: fc.constantFrom('insert', 'insert', 'insert', 'delete', 'drop line', 'copy line', 'cut off'),
  at: place,
  other: place,
  fragment: fc.noBias(fc.constantFrom(...fragments)),
});

export const mutations = fc.array(mutation, { minLength: 1, maxLength: 3 });

export function mutate(text, { kind, at, other, fragment }) {
  const [offset, lines] = [at % (text.length + 1), text.split('\n')];
  if (kind === 'insert') return text.slice(0, offset) + fragment + text.slice(offset);
  if (kind === 'delete') return text.slice(0, offset) + text.slice(offset + 1 + (other % 8));
  if (kind === 'cut off') return text.slice(0, offset);
  if (kind === 'drop line') return lines.toSpliced(at % lines.length, 1).join('\n');
  return lines.toSpliced(at % lines.length, 0, lines[other % lines.length]).join('\n');
}

/** SHELLAPP_TEST_SEED and SHELLAPP_TEST_RUNS widen the search. */
export const search = (runs) => ({
  seed: Number(process.env.SHELLAPP_TEST_SEED ?? 1),
  numRuns: Number(process.env.SHELLAPP_TEST_RUNS ?? runs),
});
