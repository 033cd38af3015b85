import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { body, choices, commandNames, namePattern, tagPattern } from '../workload.js';

const read = (variable) => `\${argc_${variable}:-}`;

// argc has no pattern check, so the function makes its own.
const command = (name) => `# @cmd Run ${name}.
# @arg service! Service
# @option -e --env[${choices.join('|')}] <NAME> Target
# @option -t --tag <TAG> Release
# @flag -f --force Skip checks
${name}() {
  [[ $argc_service =~ ${namePattern} ]] || refuse service
  [[ -z ${read('tag')} || $argc_tag =~ ${tagPattern} ]] || refuse --tag
${body(name, read)}}
`;

const head = `#!/usr/bin/env bash
# @describe Tasks.

set -euo pipefail

refuse() {
  echo "error: invalid value for $1" >&2
  exit 1
}
`;

// --argc-build replaces this line with a parser, so the built script does not call argc.
const hook = 'eval "$(argc --argc-eval "$0" "$@")"\n';

export default {
  name: 'argc',
  needs: 'argc',
  version: () =>
    execFileSync('argc', ['--argc-version'], { encoding: 'utf8' })
      .replace(/^argc /, '')
      .trim(),
  jobs: ['run', 'help'],
  build(dir, size) {
    writeFileSync(join(dir, 'app.sh'), [head, ...commandNames(size).map(command), hook].join('\n'));
    execFileSync('argc', ['--argc-build', 'app.sh', 'app'], { cwd: dir });
    return join(dir, 'app');
  },
};
