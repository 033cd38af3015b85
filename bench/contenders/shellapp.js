import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { body, choices, commandNames, namePattern, tagPattern } from '../workload.js';

export const binary = fileURLToPath(new URL('../../dist/lib/cli/main.js', import.meta.url));

const command = (name) => `## Run ${name}.
## @arg <service> Service /${namePattern}/
## @option -e, --env <name> Target [choices: ${choices.join(', ')}]
## @option -t, --tag <tag> Release /${tagPattern}/
## @flag -f, --force Skip checks
__${name}() {
${body(name)}}
`;

export const source = (size) =>
  ['#!/usr/bin/env bash\n## Tasks.\n\nset -euo pipefail\n', ...commandNames(size).map(command)].join('\n');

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
