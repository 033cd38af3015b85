import { statSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { formatBash } from '../../lib/format/format.js';
import { firstDifference } from '../../lib/format/meaning.js';
import { ProblemError } from '../../lib/model/problem.js';
import { parseSource } from '../../lib/source/parse.js';
import { shellapp, strict } from '../support/app.js';
import { read, scratch, snapshot } from '../support/files.js';
import { run } from '../support/process.js';
import { mutate, mutations, original, search } from '../sync/mutations.js';
import { outsideRegions, project, sync, synced } from '../sync/support.js';

const format = (text, files) => formatBash(text, join(scratch(files), 'app'));
const [messy, tidy] = ['f(){\necho   a>b\n}\n', 'f() {\n  echo a > b\n}\n'];

describe('formatBash', () => {
  test.each([
    ['the defaults', {}, tidy],
    ['.editorconfig', { '.editorconfig': '[*]\nindent_style = tab\nend_of_line = crlf\n' }, tidy.replace('  ', '\t')],
    ['.prettierrc', { '.prettierrc': '{"tabWidth": 4, "spaceRedirects": false}' }, 'f() {\n    echo a >b\n}\n'],
    ['no setting that drops code', { '.prettierrc': '{"minify": true, "plugins": ["prettier-plugin-sh"]}' }, tidy],
  ])('follows %s', async (_what, files, expected) => {
    expect(await format(messy, files)).toBe(expected);
  });

  test.each(['{"tabWidth": ', '{"tabWidth": "wide"}'])('names the settings %s as the fault', async (settings) => {
    const failure = { problems: [{ code: 'format-settings' }] };
    await expect(format(messy, { '.prettierrc': settings })).rejects.toMatchObject(failure);
  });

  test.each([
    ['subscripts', 'm[dry-run]=1 n=([a-b]=1)\necho "${m[a/b c]}" "${m[$a-$b]}" $((m[x-y] + 1)) "[Q]" "[_QQ]"\n'],
    ['a docstring', '  ##   Spaced \t \n##\n## @flag -x  \n__go() { :; }\n'],
    ['a fenced docstring', '# $$$\n#   Spaced  \n# $$$\n__go() { :; }\n'],
    ['a region', '# >>> shellapp prelude\nif  a;then\n\n\nb;fi\n# <<< shellapp prelude\n'],
    ['a heredoc', 'cat << EOF\n  a   b \r\n\n\n[ {{x}} ${m[a-b]}\n#[Q]\nEOF\n'],
    ['bytes that are not UTF-8', "# caf\udce9 \ue0e9\necho '\udcff\r'\n"],
  ])('leaves %s as it is', async (_what, code) => {
    expect(await format(messy + code + messy)).toBe(tidy + code + tidy);
  });

  test.each([
    ['format-meaning', 'echo "`echo \\"a\\"`"'],
    ['format-rejected', 'echo ${(k)x}'],
  ])('gives %s at the line of %s', async (code, line) => {
    const text = `## Doc\n# >>> shellapp prelude\na\nb\n# <<< shellapp prelude\n${line}\n`;
    await expect(format(text)).rejects.toMatchObject({ problems: [{ code, at: { line: 6, source: line } }] });
  });

  test.each([
    'echo `echo \\$HOME` `echo \\\\\\$HOME`',
    'echo `echo \\`echo a\\``',
    'echo `echo "a\\\\\\\\b"`',
    'cat <<E\n`echo \\"a\\"` $(echo   "a  b")\nE',
    'cat <<-E\n\ta\\\n\tb\n\t  c\n\tE',
    'f() {\ncat <<-"E"\n\t\t$a\n\n  b\n\tE\n}\nf',
    'x=abc; echo ${x: -1} ${x:(-2):1} ${x/b} ${x//b/} ${x:1+1}',
    'echo $((1- -1)) $((- -1)) $((2**3)) $((16#f))',
    'echo a\\\nb "c\\\n  d" \'e\\\n f\'',
    '[[ "a b" =~ ^(a|b)\\ (b  |b)$ ]] && echo yes',
    '( (echo a) ); echo $( (echo b) )',
    'echo a # comment \\\necho b',
    '! ! true; echo $?',
    'echo 1>&2 a 2>&1 {a,b}  a#b',
  ])('never changes what %j prints', async (code) => {
    const outcome = await format(`${code}\n`).catch((thrown) => thrown);
    const prints = (bash) => run('bash', ['-c', bash]).stdout;
    if (outcome instanceof ProblemError) expect(outcome.problems[0].code).toMatch(/^format-(meaning|rejected)$/);
    else expect(prints(outcome)).toBe(prints(code));
  });

  test('takes a file of any length, and still names the right line', async () => {
    const many = (code) => `## Doc\n${code}${code}\n`.repeat(2000).trimEnd();
    expect(await format(many(messy))).toBe(`${many(tidy)}\n`);
    const failure = { problems: [{ at: { line: 1201 } }] };
    await expect(format(`${messy.repeat(400)}echo \${(k)x}\n`)).rejects.toMatchObject(failure);
  });

  test('keeps the docstrings or gives a located error, for mutated scripts', async () => {
    let formatted = 0;
    const property = fc.asyncProperty(mutations, async (steps) => {
      const text = steps.reduce(mutate, original);
      const result = await format(text).catch((thrown) => thrown);
      if (result instanceof ProblemError) return void expect(result.problems[0].at.line).toBeGreaterThan(0);
      formatted++;
      const docstrings = (bash) => parseSource('app', bash).comments.flatMap((c) => c.text.match(/^## .*/s) ?? []);
      expect(docstrings(result)).toEqual(docstrings(text));
    });
    await fc.assert(property, search(30));
    expect(formatted).toBeGreaterThan(0);
  });
});

describe('the comparison of parses', () => {
  const differs = (a, b) => firstDifference(parseSource('a', a), b) !== undefined;

  test.each([
    ['m[a-b]=1', 'm[a - b]=1'],
    ['echo "$a"', 'echo $a'],
    ['echo \\*', 'echo *'],
    ["echo 'a  b'", "echo 'a b'"],
    ['a && b', 'a || b'],
    ['a &', 'a'],
    ['a >x', 'a >>x'],
    ['a 2>x', 'a 2 >x'],
    ['{ a; b; }', '{ a; }; b'],
    ['(a)', '{ a; }'],
    ['for x; do a; done', 'for x in; do a; done'],
    ['echo ${x: -1}', 'echo ${x:-1}'],
    ['echo $((a - -b))', 'echo $((a - b))'],
    ['cat <<E\n\ta\nE', 'cat <<E\na\nE'],
    ['cat <<-E\n a\nE', 'cat <<-E\na\nE'],
    ['## Doc\nf() { a; }', '## Doc\n\nf() { a; }'],
    ['a', 'a\nb'],
  ])('tells %j from %j', (a, b) => {
    expect(differs(a, b)).toBe(true);
  });

  test.each([
    ['x=`a  b`', 'x=$(a b)'],
    ['a &&\n b', 'a \\\n && b'],
    ['echo $[1+2]', 'echo $((1 + 2))'],
    ['case a in (a) b; esac', 'case a in\n a) b ;;\nesac'],
    ['cat <<-E\n\ta $x\n\tE', 'cat <<- E\n\t\ta $x\n\t\tE'],
  ])('takes %j for %j', (a, b) => {
    expect(differs(a, b)).toBe(false);
  });
});

describe('shellapp format', () => {
  const source = `${strict}source "$SELF_DIR/more.sh"\n##  Go. \n__go(){\nm[2-1]=1;echo  "\${!m[@]}"\n}\n`;

  test('formats the script and its files, and neither it nor sync undoes the other', () => {
    const cwd = synced(project(source, { 'more.sh': messy }));
    expect(shellapp(['format'], { cwd })).toEqual({ status: 0, stdout: 'updated app\nupdated more.sh\n', stderr: '' });
    expect(outsideRegions(read(cwd, 'app'))).toContain('##  Go. \n__go() {\n  m[2-1]=1\n  echo "${!m[@]}"\n}\n');
    expect([read(cwd, 'more.sh'), statSync(join(cwd, 'app')).mode & 0o100]).toEqual([tidy, 0o100]);
    expect(run('bash', ['app', 'go'], { cwd }).stdout).toBe('1\n');
    expect(sync(cwd).changes).toEqual([]);
    expect(shellapp(['format', '--check'], { cwd })).toMatchObject({ status: 0, stdout: 'app is formatted\n' });
  });

  test('--check shows a diff, fails, and writes nothing', () => {
    const cwd = scratch({ app: messy });
    const { status, stdout, stderr } = shellapp(['format', '--check', 'app'], { cwd });
    expect(stdout).toBe('--- app\n+++ app\n@@ -1,3 +1,3 @@\n-f(){\n-echo   a>b\n+f() {\n+  echo a > b\n }\n');
    expect([status, stderr, snapshot(cwd)]).toEqual([1, expect.stringContaining('[unformatted]'), { app: messy }]);
  });

  test('leaves a file that it refuses alone, says where, and formats the others', () => {
    const more = `${messy}echo \${(k)x}\n`;
    const cwd = project(source, { 'more.sh': more });
    const stderr = expect.stringMatching(/^more\.sh:4:1: error: /);
    expect(shellapp(['format'], { cwd })).toEqual({ status: 1, stdout: 'updated app\n', stderr });
    expect(read(cwd, 'more.sh')).toBe(more);
  });

  test('formats a sourced file alone if that is named', () => {
    const cwd = project(source, { 'more.sh': messy.replaceAll('\n', '\r\n') });
    const stderr = expect.stringContaining('CRLF');
    expect(shellapp(['format', 'more.sh'], { cwd })).toEqual({ status: 0, stdout: 'updated more.sh\n', stderr });
    expect(read(cwd, 'more.sh')).toBe(tidy);
  });

  test('refuses another language', () => {
    const cwd = scratch({ tool: '#!/usr/bin/perl\nprint   1;\n' });
    expect(shellapp(['format', 'tool'], { cwd }).stderr).toContain('this is not a bash script');
  });
});
