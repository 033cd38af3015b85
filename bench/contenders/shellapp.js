import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { body, choices, commandNames, namePattern, tagPattern } from '../workload.js';

export const binary = fileURLToPath(new URL('../../dist/lib/cli/main.cjs', import.meta.url));

const command = (name, unlike) => `## Run ${name}.
## @arg <service> Service /${namePattern}/
## @option -e, --env <name> Target [choices: ${[...choices, ...(unlike ? [name] : [])].join(', ')}]
## @option -t, --tag <tag> Release /${tagPattern}/
## @flag -f, --force Skip checks
__${name}() {
${body(name)}}
`;

export const source = (size, unlike = false) =>
  [
    '#!/usr/bin/env bash\n## Tasks.\n\nset -euo pipefail\n',
    ...commandNames(size).map((name) => command(name, unlike)),
  ].join('\n');

function buildSource(dir, text) {
  writeFileSync(join(dir, 'app'), text, { mode: 0o755 });
  writeFileSync(join(dir, '.yo-rc.json'), JSON.stringify({ 'generator-shellapp': { script: 'app' } }));
  execFileSync(process.execPath, [binary, 'sync'], { cwd: dir });
  return join(dir, 'app');
}

export default {
  name: 'shellapp',
  jobs: ['run', 'applet', 'help', 'detail', 'tab'],
  build: (dir, size) => buildSource(dir, source(size)),
  buildSource,
};

/** Commands with the same interface share their data. Here each has a choice of its own, so that none can. */
export const unlike = {
  name: 'shellapp, no two alike',
  jobs: ['run', 'help', 'tab'],
  build: (dir, size) => buildSource(dir, source(size, true)),
};
