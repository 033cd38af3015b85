import { chmodSync, lstatSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { makeApp } from '../support/app.js';
import { read, scratch, snapshot } from '../support/files.js';
import { lacks, lacksOnLinux, run, start, which } from '../support/process.js';
import { bashes } from '../support/shells.js';

let respond;
const server = createServer((request, response) => respond(response, request));
let url, old, latest;

const release = (version, name) =>
  read(makeApp(`## @version ${version}\n## @update ${url}\n\n__go() { :; }\n`, { name }).path);

beforeAll(async () => {
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  url = `http://127.0.0.1:${server.address().port}/app?a=1&b=[2]`;
  [old, latest] = [release('1.0.0', 'app'), release('2.0.0', 'app')];
});
afterAll(() => void server.close());

/** A PATH with the few tools that an update needs, and one downloader or none. */
function toolsWith(downloader, from = which) {
  const dir = scratch();
  for (const tool of ['cat', 'cp', 'grep', 'mktemp', 'mv', 'readlink', 'rm', ...(downloader ? [downloader] : [])]) {
    symlinkSync(from(tool), join(dir, tool));
  }
  return dir;
}

const clients = [
  ...(lacks('curl') ? [] : bashes.map(({ name, bash }) => ({ name: `curl, ${name}`, bash, PATH: toolsWith('curl') }))),
  ...(lacksOnLinux('wget') ? [] : [{ name: 'wget', bash: bashes.at(-1).bash, PATH: toolsWith('wget') }]),
  ...(lacksOnLinux('busybox')
    ? []
    : [{ name: 'BusyBox', bash: bashes[0].bash, PATH: toolsWith('wget', () => which('busybox')) }]),
];

const failures = [
  ['a missing file', (response) => response.writeHead(404).end(latest), /404[^]*cannot download/],
  [
    'a dropped connection',
    (response) => {
      response.writeHead(200, { 'content-length': Buffer.byteLength(latest) });
      response.write(latest.slice(0, 2000), () => response.destroy());
    },
    /cannot download/,
  ],
  ['half a file', (response) => response.end(latest.slice(0, latest.lastIndexOf('# <<<'))), /cut off/],
  ['a file with a BOM', (response) => response.end(`\uFEFF${latest}`), /BOM or CRLF/],
  ['a file with CRLF', (response) => response.end(latest.replaceAll('\n', '\r\n')), /BOM or CRLF/],
  ['an empty file', (response) => response.end(), /is not app/],
  ['a web page', (response) => response.end('<html>Please log in</html>'), /is not app/],
  ['another app', (response) => response.end(release('2.0.0', 'app.sh')), /is not app/],
  ['broken bash', (response) => response.end(latest.replace('__go() {', '__go() (')), /not valid bash/],
  [
    'a redirect to plain http',
    (response, { url: path }) =>
      path === '/moved'
        ? response.end(latest)
        : response.writeHead(302, { location: new URL('/moved', url).href }).end(),
    /not updated/,
  ],
];

describe.each(clients)('--update with $name', ({ bash, PATH }) => {
  const update = (path) => start(bash, [path, '--update'], { env: { PATH } }).done;

  test('replaces the target of a link, and keeps its mode', async () => {
    respond = (response) => response.end(latest);
    const [dir, links] = [scratch({ app: old }), scratch()];
    const [path, link] = [join(dir, 'app'), join(links, 'app')];
    chmodSync(path, 0o750);
    symlinkSync(path, link);
    const { ino } = statSync(path);
    expect(await update(link)).toEqual({ status: 0, stdout: `updated ${path}\n`, stderr: '' });
    expect(read(path)).toBe(latest);
    expect(statSync(path).mode & 0o777).toBe(0o750);
    expect(statSync(path).ino).not.toBe(ino);
    expect(lstatSync(link).isSymbolicLink()).toBe(true);
    expect(await update(link)).toEqual({ status: 0, stdout: `${path} is up to date\n`, stderr: '' });
    expect(readdirSync(dir)).toEqual(['app']);
  });

  test.each(failures)('keeps the old file after %s', async (_name, handler, reason) => {
    respond = handler;
    const dir = scratch({ app: old });
    const before = snapshot(dir);
    expect(await update(join(dir, 'app'))).toMatchObject({ status: 1, stderr: expect.stringMatching(reason) });
    expect(snapshot(dir)).toEqual(before);
  });
});

describe('--update refuses', () => {
  const [shell] = bashes;
  const refusal = (text) => ({ status: 1, stderr: expect.stringContaining(text) });

  test('with no downloader', () => {
    const path = join(scratch({ app: old }), 'app');
    expect(run(shell.bash, [path, '--update'], { env: { PATH: toolsWith() } })).toMatchObject(refusal('curl or wget'));
  });

  test('a piped script', () => {
    expect(run(shell.bash, ['-s', '--', '--update'], { input: old })).toMatchObject(refusal('save it to a file'));
  });

  test('a split app', () => {
    const files = { 'go.sh': '__go() { :; }\n' };
    const split = makeApp(`## @update ${url}\n\nsource "$SELF_DIR/go.sh"\n`, { files });
    expect(split.run(shell, ['--update'])).toMatchObject(refusal('shellapp build'));
  });
});
