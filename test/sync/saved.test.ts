import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decodeExactly, encode } from '../../lib/source/encoding.js';
import { binary, strict } from '../support/app.js';
import { read, scratch } from '../support/files.js';
import { run } from '../support/process.js';
import { bytesOf, command, errorsOf, outsideRegions, project, sample, sync, synced } from './support.js';

const clean = `${strict}## Grüße, 世界 🌍.\n## @arg <name>  Who\n__greet() {\n  cat <<EOF\nhello $name\nEOF\n  echo "a\nb" \\\n    c\n}\n`;
const crlf = (text) => text.replaceAll('\n', '\r\n');
const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');

const forms = {
  CRLF: [crlf, /CRLF/],
  'CRLF twice over': [(text) => text.replaceAll('\n', '\r\r\n'), /CRLF/],
  'CRLF below the first line': [(text) => crlf(text).replace('\r', ''), /CRLF/],
  'CRLF on one line': [(text) => text.replace('pipefail\n', 'pipefail\r\n'), /CRLF/],
  CR: [(text) => text.replaceAll('\n', '\r'), /CR line/],
  'a BOM': [(text) => `\uFEFF${text}`, /byte order mark/],
  'two BOMs': [(text) => `\uFEFF\uFEFF${text}`, /byte order mark/],
  'UTF-16LE and CRLF': [(text) => utf16(crlf(text)), /UTF-16.*CRLF/],
  'UTF-16BE': [(text) => utf16(text).swap16(), /UTF-16/],
  'no final newline': [(text) => text.slice(0, -1), /^$/],
};

describe.each(['a new script', 'a synced script'])('%s saved with', (state) => {
  test.each(Object.keys(forms))('%s syncs to the same bytes as a clean one', (form) => {
    const [save, note] = forms[form];
    const expected = read(synced(scratch({ app: clean })), 'app');
    const dir = scratch({ app: save(state === 'a new script' ? clean : expected) });
    const notes = sync(dir).problems.map(({ message }) => message);
    expect(notes.join(' ')).toMatch(note);
    expect(read(dir, 'app')).toBe(expected);
  });
});

describe('bytes that are kept', () => {
  test.each([
    ['Latin-1 in a docstring and a string', '## Caf\xe9 \xff\xc3\n__cafe() { echo "\xe9\xed\xb2\x80"; }\n'],
    ['CRs in a heredoc', `cat <<EOF\n${'Header: x\r\n'.repeat(30)}}\r\n## text\r\nEOF\n`],
    ['a CR in a string', "end='\r\n' bar='a\rb'\n"],
    ['a CR that is assigned', 'cr=\r\n'],
  ])('%s', (_kind, code) => {
    const dir = scratch({ app: Buffer.from(sample + code, 'latin1') });
    expect(sync(dir).problems).toEqual([]);
    expect(outsideRegions(bytesOf(dir, 'app'))).toBe(sample + code);
    expect(sync(dir).changes).toEqual([]);
  });

  test('any bytes come back from text as they were', () => {
    const pieces = fc.oneof(fc.uint8Array({ maxLength: 4 }), fc.string({ unit: 'binary' }).map(Buffer.from));
    const property = fc.property(fc.array(pieces).map(Buffer.concat), (bytes) => {
      expect(encode(decodeExactly(bytes))).toEqual(bytes);
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });

  test('a sourced file is mended too', () => {
    const dir = synced(project(`${sample}source "$SELF_DIR/more.sh"\n`, { 'more.sh': utf16(crlf(command('more'))) }));
    expect(run('bash', [join(dir, 'app'), 'more']).stdout).toBe('more\n');
  });

  test.each([
    ['is cut off', utf16(clean).subarray(0, -1)],
    ['has no BOM', utf16(clean).subarray(2)],
  ])('UTF-16 that %s is refused', (_fault, app) => {
    expect(errorsOf(() => sync(scratch({ app })))).toMatchObject([{ code: 'encoding' }]);
  });
});

describe('limits', () => {
  const commands = (count) => Array.from({ length: count }, (_, index) => `__c${index}() { :; }\n`).join('');
  const syncInLittleMemory = (cwd) =>
    run(process.execPath, ['--max-old-space-size=64', binary, 'sync', 'app'], { cwd });

  test.each([16 * 2 ** 20 + 1, 2 ** 32])('a file of %i bytes is refused unread', (size) => {
    const dir = scratch({ app: sample });
    truncateSync(join(dir, 'app'), size);
    const stderr = expect.stringContaining('the limit is 16 MiB');
    expect(syncInLittleMemory(dir)).toMatchObject({ status: 1, stderr });
  });

  test.each([5001, 700_000])('%i commands are refused in little memory', (count) => {
    const stderr = expect.stringMatching(/^app:5001:1: error: an app may have 5000 commands/);
    expect(syncInLittleMemory(scratch({ app: commands(count) }))).toMatchObject({ status: 1, stderr });
  });

  test('5,000 commands sync and run, and more in a heredoc do not count', () => {
    const dir = synced(scratch({ app: `: <<EOF\n${commands(6000)}EOF\n${commands(4999)}${command('last')}` }));
    expect(run('bash', [join(dir, 'app'), 'last']).stdout).toBe('last\n');
  });

  test('nesting with no end is an error', () => {
    const errors = errorsOf(() => sync(scratch({ app: `echo ${'$('.repeat(3000)}` })));
    expect(errors[0]).toMatchObject({ code: 'syntax' });
  });
});
