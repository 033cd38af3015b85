import { beforeAll, describe, expect, test } from 'vitest';
import { makeApp, shellapp } from '../support/app.js';
import { read, repoRoot, scratch } from '../support/files.js';
import { bashes } from '../support/shells.js';
import { everyTag } from './every-tag.js';
import { awkward } from './support.js';

let app, json, spec;
beforeAll(() => {
  app = makeApp(everyTag);
  json = shellapp(['inspect', app.path, '--json']).stdout;
  spec = JSON.parse(json);
});

describe('the JSON model', () => {
  test.each(bashes)('is the same from --spec in $name', (shell) => {
    expect(app.run(shell, ['--spec'])).toEqual({ status: 0, stdout: json, stderr: '' });
  });

  test('is the same for the script before a sync, in another folder', () => {
    expect(shellapp(['inspect', 'app', '--json'], { cwd: scratch({ app: everyTag }) }).stdout).toBe(json);
  });

  test('holds the interface', () => {
    expect(spec).toMatchObject({ specVersion: 1, name: 'app', summary: awkward, needs: [['git'], ['curl', 'wget']] });
    expect(spec.options[1]).toMatchObject({ long: '--dir', default: null, defaultExpression: '$HOME/x' });
    expect(spec.commands).toMatchObject([
      { name: 'deploy', summary: 'Deploy with deploy.', aliases: ['d'], depends: ['db migrate'], confirm: 'Really?' },
      { name: 'db', mode: 'group', function: null, subcommands: ['db migrate'] },
      { path: ['db', 'migrate'], mode: 'rest', deprecated: 'use deploy' },
      { name: 'old', mode: 'raw', default: true, usageText: 'old FILE' },
      { name: 'secret', hidden: true },
    ]);
    expect(spec.commands[0].options[1]).toMatchObject({ type: 'int', range: { min: '1', max: '9' }, choices: null });
  });

  test('has no key that docs/model.md leaves out', () => {
    const docs = read(repoRoot, 'docs/model.md');
    const keys = new Set([...json.matchAll(/(?<=[{,]\s*)"(\w+)":/g)].map(([, key]) => key));
    expect(keys.size).toBeGreaterThan(50);
    expect([...keys].filter((key) => !docs.includes(`\`${key}\``))).toEqual([]);
  });
});

describe('shellapp inspect', () => {
  test('prints an outline', () => {
    const source =
      '## Ship it.\n## @version 1.0\n\n## Go.\n## @arg <to>  Where\n## @alias g\n__go() { :; }\n## @hidden\n__x() { :; }\n';
    expect(shellapp(['inspect', 'app'], { cwd: scratch({ app: source }) }).stdout).toBe(
      'app 1.0   Ship it.\n  go, g   Go.\n    <to>  Where\n  x       (hidden)\n',
    );
  });

  test('reports a bad docstring, and prints no JSON', () => {
    const cwd = scratch({ app: '## @optoin --x <y>\n__go() { :; }\n' });
    const result = shellapp(['inspect', 'app', '--json'], { cwd });
    expect(result).toMatchObject({ status: 1, stdout: '', stderr: expect.stringContaining('app:1:') });
  });
});
