import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { fixture } from '../support/files.js';
import { shells } from '../support/shells.js';
import { adopted, bodiesOf } from './adopted.js';

const source = fixture('adopt/monobash');
const garden = adopted(source, { name: 'garden' });
const kiln = adopted(fixture('adopt/monobash-fenced'), { name: 'kiln' });
for (const dir of [garden.dir, garden.oldDir]) symlinkSync('garden', join(dir, 'water'));

describe.each(shells)('monobash under $name', (shell) => {
  it.each([[['plant', '-x', 'a b', '--', '*']], [['water']], [['morning']], [['tools']], [['shed__lock']]])(
    'runs %j as before',
    (args) => garden.expectSame(shell, args),
  );

  it('keeps styles and applets', () => {
    garden.expectSame(shell, ['plant', 'kale'], { env: { FORCE_COLOR: '1' } });
    garden.expectSame(shell, [], { as: 'water' });
  });

  it('shows the generated help through usage_subcmd and usage_main', () => {
    const help = (...args) => garden.after(shell, [...args, '--help']).stdout;
    expect(garden.after(shell, ['plant'])).toEqual({ status: 64, stdout: help('plant'), stderr: '' });
    expect(garden.after(shell, ['lost'])).toEqual({ status: 9, stdout: help(), stderr: '' });
    expect(help()).toContain('Tends the spring beds with garden.');
    expect(help()).not.toContain('--depth');
    expect(help('plant')).toContain('@param seeds what to plant');
  });

  it('reads the generation with fenced comments', () => {
    kiln.expectSame(shell, ['fire', '-900']);
    kiln.expectSame(shell, ['cool']);
    expect(kiln.after(shell, ['lost'])).toMatchObject({ status: 7, stdout: expect.stringContaining('Fires pots.') });
    expect(kiln.after(shell).stdout).toMatch(/fire +Heat the kiln\.\n +cool +Let it cool\./);
    expect(kiln.after(shell, ['fire', '-h']).stdout).toContain('kiln fire <degrees>');
  });
});

describe('monobash', () => {
  it('keeps the bodies, and removes the core', () => {
    for (const body of bodiesOf(source, /^__/)) expect(garden.text).toContain(body);
    expect(garden.authored).not.toMatch(/^(run_cmd|main|init_ui)\(\)|^(APP_DESC|SELF_PATH|IS_APPLET)=/m);
  });

  it('lists a line that would have been a tag', () => {
    expect(garden.report).toMatch(/garden\.orig:\d+:1: warning: @param is kept as text/);
  });

  it('names what the author had added to the core', () => {
    const { report } = adopted(source.replace('  init_ui\n', '  init_ui\n  umask 077\n'));
    expect(report).toContain("main is removed, and with it code that is not monobash's: umask");
  });

  it('still runs the code below the last line of the core after the command', () => {
    const app = adopted(`${source}echo 'gate shut'\n`, { name: 'garden' });
    app.expectSame(shells[0], ['morning']);
    expect(app.report).toContain('only when the command succeeds');
  });

  it('keeps a style line that it cannot read as a comment', () => {
    const app = adopted(source.replace('LEAF=32m', 'LEAF=32m\n# @ui ODD=$(x)'), { name: 'garden' });
    expect(app.report).toContain('ODD=$(x) is not a style');
    app.expectSame(shells[0], ['plant', 'kale'], { env: { FORCE_COLOR: '1' } });
  });
});
