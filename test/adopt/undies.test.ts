import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { fixture } from '../support/files.js';
import { bashes, shells } from '../support/shells.js';
import { adopted, bodiesOf } from './adopted.js';

const source = fixture('adopt/undies-app');
const files = { undies: fixture('adopt/undies') };
const post = adopted(source, { name: 'post', files });

describe.each(shells)('undies under $name', (shell) => {
  it.each([
    [[]],
    [['__city=Quay']],
    [['send']],
    [['__city=New Town', '__tracked=maybe', 'send', 'a box', '-x']],
    [['van__load', 'a', 'b']],
    [['__dryrun__=1', '__confirm__=', 'van__load']],
    [['__silent__=1', 'van__load']],
    [['exec']],
    [['nothing', 'here']],
  ])('runs %j as before', (args) => post.expectSame(shell, args));

  it('takes a setting from an option, then the environment, then its default', () => {
    const env = { POST__city: 'Hill', POST__rate: 'free' };
    post.expectSame(shell, ['send'], { env });
    expect(post.after(shell, ['send', '--city', 'Dale'], { env })).toEqual(
      post.before(shell, ['__city=Dale', 'send'], { env }),
    );
  });

  it('makes a namespace a group', () => {
    expect(post.after(shell, ['van', 'load'])).toEqual(post.before(shell, ['van__load']));
  });

  it('runs __fallback__ after a failure, and ends with the status of the task', () => {
    expect(post.after(shell, ['lose'])).toEqual({ ...post.before(shell, ['lose']), status: 4 });
    const refused = { input: 'n' };
    expect(post.after(shell, ['van__load'], refused)).toEqual({
      ...post.before(shell, ['van__load'], refused),
      status: 1,
    });
  });

  it('turns the help strings into help', () => {
    expect(post.after(shell, ['--help']).stdout).toMatch(/Runs the post office\.[^]*Send a parcel[^]*POST__city/);
    expect(post.after(shell, ['help', 'send']).stdout).toContain('post send parcel');
  });

  it('never evaluates the name in a name=value word', () => {
    post.after(shell, ['__x[$(touch made)]=1', 'send']);
    expect(existsSync(join(post.dir, 'made'))).toBe(false);
  });
});

describe('undies', () => {
  it('keeps the bodies, and needs the framework no more', () => {
    for (const body of bodiesOf(source, /__$/)) expect(post.text).toContain(body);
    expect(post.authored).not.toMatch(/\/undies|__help=/);
  });

  it('keeps set -e suspended in tasks, and says so', () => {
    const app = adopted(source.replace('\n\n', '\nset -e\n').replace('return 4', 'false; echo on'), { files });
    app.expectSame(shells[0], ['lose']);
    expect(app.report).toContain('set -e suspended');
  });

  it('carries the other helpers, in a script with no shebang and no hooks', () => {
    const app = adopted(`__b=2\n__a=1\nshow__help='@prints it all'\nshow__() { __tasks; __params; t 'in __app__'; }\n`);
    for (const shell of bashes) {
      expect(app.after(shell, ['--a', '5', 'show']).stdout).toBe('show \n__a="5"\n__b="2"\nin app\n');
      expect(app.after(shell).stdout).toContain('Prints it all');
    }
  });
});
