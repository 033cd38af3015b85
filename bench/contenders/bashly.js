import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { body, choices, commandNames, namePattern, tagPattern } from '../workload.js';

const command = (name) => `  - name: ${name}
    help: Run ${name}.
    args:
      - { name: service, help: Service, required: true, validate: service }
    flags:
      - { long: --env, short: -e, arg: name, help: Target, allowed: [${choices.join(', ')}] }
      - { long: --tag, short: -t, arg: tag, help: Release, validate: tag }
      - { long: --force, short: -f, help: Skip checks }
`;

// bashly refuses a value when its validation prints something.
const validation = (name, pattern) => `validate_${name}() {
  [[ $1 =~ ${pattern} ]] || echo 'must match ${pattern}'
}
`;

const read = (variable) => (variable === 'service' ? '${args[service]}' : `\${args[--${variable}]:-}`);

export default {
  name: 'bashly',
  needs: 'bashly',
  version: () => execFileSync('bashly', ['--version'], { encoding: 'utf8' }).trim(),
  jobs: ['run', 'help'],
  build(dir, size) {
    const names = commandNames(size);
    const src = join(dir, 'src');
    mkdirSync(join(src, 'lib'), { recursive: true });
    writeFileSync(join(dir, 'settings.yml'), 'strict: true\n');
    writeFileSync(join(src, 'bashly.yml'), `name: app\nhelp: Tasks.\ncommands:\n${names.map(command).join('')}`);
    writeFileSync(
      join(src, 'lib', 'validations.sh'),
      validation('service', namePattern) + validation('tag', tagPattern),
    );
    for (const name of names) {
      // bashly indents a partial as it wraps it in a function.
      writeFileSync(join(src, `${name}_command.sh`), body(name, read).replace(/^ {2}/gm, ''));
    }
    execFileSync('bashly', ['generate', '--env', 'production', '--quiet'], { cwd: dir });
    return join(dir, 'app');
  },
};
