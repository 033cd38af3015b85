import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { renderMan } from '../../lib/render/man.js';
import { makeApp } from '../support/app.js';
import { scratch } from '../support/files.js';
import { lacks, lacksOnLinux, run, which } from '../support/process.js';
import { bashes } from '../support/shells.js';
import { everyTag, loneTool } from './every-tag.js';
import { awkward } from './support.js';

const flat = (text) => text.replaceAll(/.[\b]/gu, '').replace(/\s+/g, ' ');
const shown = (model) => flat(run('mandoc', ['-Tutf8'], { input: renderMan(model) }).stdout);
const lint = (model) => run('mandoc', ['-Tlint'], { input: renderMan(model) }).stdout;

const literal = [awkward, '.SH starts this line, \\fBthis\\fR is not bold, and ~^ stay. 日本語 “café”.', "'Tis a line"];

let app;
beforeAll(() => void (app = makeApp(everyTag)));

describe.skipIf(lacks('mandoc'))('the man page', () => {
  test.each([everyTag, loneTool, '', '__a__b() { :; }\n'])('passes mandoc -Tlint: %#', (source) => {
    expect(lint(makeApp(source).model)).toBe('');
  });

  test('shows every tag, and the text as it was written', () => {
    const text = shown(app.model);
    const tags = `1.2.0-"rc"|A. O'Neil|LICENSE MIT|https://example.com/a-b|FILES .env|--update|Needs: git, curl or wget
      API_TOKEN Secret [required]|-v, --verbose...|app deploy api|[default: $HOME/x]|TRIES How often to try [value: 3]
      COMMANDS: RELEASE|Deploy with deploy.|[pattern: ^\\w+$]|[hosts]...|[choices: a, b] [default: a] [env: TARGET]
      [type: int] [range: 1..9] [requires: --env]|--[no-]color Paint [conflicts: --port]|DEPLOY_KEY|Aliases: d
      Runs first: db migrate|Asks first: Really?|--yes|3 No such host|app deploy api --env b|Deprecated: use deploy
      Passed to ssh|old (default) old FILE|-o Its own option|.indented code Back at the margin.`.split(/\||\n +/);
    expect([...literal, ...tags].filter((part) => !text.includes(part))).toEqual([]);
    expect(text).not.toContain('secret');
  });

  test('shows a lone command as the app', () => {
    const text = shown(makeApp(loneTool).model);
    expect(text).toContain('app - Count lines. SYNOPSIS app <file>');
    expect(text).not.toMatch(/main|COMMANDS/);
  });

  test('keeps any prose literal and clean', () => {
    const piece = fc.constantFrom(...'.\'"\\-~^`&% \t\n\né語x', '\n\n', '\n- ', '\\n', '.TH', 'word '.repeat(15));
    const prose = fc.array(piece, { maxLength: 30 }).map((pieces) => `x${pieces.join('')}`);
    fc.assert(
      fc.property(prose, (description) => {
        const model = { ...app.model, description };
        expect(lint(model)).toBe('');
        expect(shown(model).replaceAll(' ', '')).toContain(description.replace(/\s/g, ''));
      }),
      { seed: 4, numRuns: 60 },
    );
  });
});

describe.each(bashes)('--man in $name', (shell) => {
  function withTools(...tools) {
    const [PATH, TMPDIR] = [scratch(), scratch()];
    for (const tool of ['cat', 'mktemp', 'rm', ...tools]) symlinkSync(which(tool), join(PATH, tool));
    return { env: { PATH, TMPDIR } };
  }

  test.skipIf(lacksOnLinux('man', 'groff'))('shows the page with man', () => {
    const { status, stdout } = app.run(shell, ['--man']);
    expect(status).toBe(0);
    expect(['SYNOPSIS', ...literal].filter((part) => !flat(stdout).includes(part))).toEqual([]);
    expect(stdout).not.toContain('Mdocdate');
  });

  test.skipIf(lacks('mandoc'))('falls back on mandoc', () => {
    expect(flat(app.run(shell, ['--man'], withTools('mandoc')).stdout)).toContain('SYNOPSIS');
  });

  test('falls back on the help', () => {
    expect(app.run(shell, ['--man'], withTools())).toEqual(app.run(shell, ['--help']));
  });
});
