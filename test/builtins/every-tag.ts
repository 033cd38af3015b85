import { awkward } from './support.js';

/** An app with every tag, every built-in, and text that means something to roff, JSON or bash. */
export const everyTag = `## ${awkward}
##
## .SH starts this line, \\fBthis\\fR is not bold, and ~^ stay. 日本語 “café”.
## 'Tis a line that starts with a quote, and goes on for much longer than eighty bytes . .end of it
## - first item
## - second item
##
##     .indented\tcode
## Back at the margin.
##
## @version 1.2.0-"rc"
## @author A. O'Neil
## @license MIT
## @link https://example.com/a-b
## @dotenv
## @update https://example.com/app
## @builtins link completions install man spec
## @needs git curl|wget
## @env API_TOKEN  Secret [required]
## @flag -v, --verbose  Say more [count]
## @example deploy api

## Folder to work in
dir="$HOME/x"

## How often to try
readonly TRIES=3

### Release

## Deploy with \${BOLD}\${CMD}\${COFF}.
## @arg <service>  What /^\\w+$/
## @arg [hosts]...  Where [complete: hosts]
## @option -e, --env <name>  Target [choices: a, b] [default: a] [env: TARGET]
## @option --port <n>  Port [type: int] [range: 1..9] [requires: --env] [validate: hosts]
## @flag --[no-]color  Paint [conflicts: --port]
## @env DEPLOY_KEY  Key
## @alias d
## @depends db migrate
## @confirm Really?
## @exitcode 3 No such host
## @example deploy api --env b
__deploy() { echo "$service" "\${hosts[@]}" "$env" "$port" "$color" "$dir" "$verbose"; }

## @deprecated use deploy
## @rest Passed to ssh
__db__migrate() { echo "$@"; }

## Usage:
##   old FILE
##
## Options:
##   -o  Its own option
## @default
__old() { echo "$@"; }

## @hidden
__secret() { :; }

hosts() { echo web; }
`;

export const loneTool =
  '## Count lines.\n## @default\n## @hidden\n## @arg <file>  Input\n__main() { wc -l "$file"; }\n';
