import { beforeAll, describe, expect, test } from 'vitest';
import { makeApp } from './app.js';
import { snapshot } from './files.js';
import { lacks, run } from './process.js';
import { shells } from './shells.js';

/** A usage error: status 2, nothing on stdout, and each of these on stderr. */
export const usage = (...stderr) => ({ status: 2, stdout: '', stderr });

/** Help or other text: status 0, nothing on stderr, and each of these on stdout. */
export const shows = (...stdout) => ({ stdout });

function expectText(actual, wanted) {
  if (typeof wanted === 'string') return expect(actual).toBe(wanted);
  for (const part of wanted) {
    if (part.not) expect(actual).not.toContain(part.not);
    else expect(actual).toMatch(part);
  }
}

/** A string is the whole of stdout. In an object, a list holds parts that must be there, or `{ not }`. */
export function expectResult(result, expected) {
  const { status = 0, stdout = '', stderr = '' } = typeof expected === 'string' ? { stdout: expected } : expected;
  expectText(result.stderr, stderr);
  expectText(result.stdout, stdout);
  expect(result.status).toBe(status);
}

/**
 * Syncs `source`, and runs each row, `[words, expected, run options]`, under every shell. Words in a string are split
 * at spaces. The app must pass ShellCheck, and no row may change a file.
 */
export function transcripts(title, source, rows, { shellcheck = true, ...settings } = {}) {
  describe(title, () => {
    let app, files;
    beforeAll(() => {
      app = makeApp(source, settings);
      files = snapshot(app.dir);
    });
    for (const [words, expected, options] of rows) {
      const argv = typeof words === 'string' ? words.split(' ').filter(Boolean) : words;
      test.each(shells)(
        `${JSON.stringify([argv, options ?? []].flat()).replaceAll('%', '%%')} under $name`,
        (shell) => {
          expectResult(app.run(shell, argv, options), expected);
          expect(snapshot(app.dir)).toEqual(files);
        },
      );
    }
    if (!shellcheck) return;
    test.skipIf(lacks('shellcheck'))('passes ShellCheck', () => expectResult(run('shellcheck', [app.path]), ''));
  });
}

/** A command `go` with these tags, whose body prints the given words, each in angle brackets. */
export const go = (tags, words) =>
  `## Go.\n${tags.map((tag) => `## ${tag}\n`).join('')}__go() {\n  printf '<%s>' ${words}\n}\n`;

/** The elements of an array, in a form that bash 3.2 accepts under `set -u`. */
export const each = (name) => `"\${#${name}[@]}" \${${name}[@]+"\${${name}[@]}"}`;
