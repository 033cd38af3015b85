import { createHash } from 'node:crypto';
import { symlinkSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { makeApp } from '../support/app.js';
import { scratch, snapshot } from '../support/files.js';
import { lacks, start, which } from '../support/process.js';
import { bashes, shells } from '../support/shells.js';

const body = 'binary \0\xff\n'.repeat(5000);
const sum = createHash('sha256').update(body, 'latin1').digest('hex');

const app = makeApp(`
__get() { net::download "$@"; }
__sum() { fs::sha256 "$1"; }
__ini() { config::ini_get "$1" a b; }
`);

/** A PATH with the basic tools and `extra`, so that the library has no other choice. */
function only(...extra: string[]): { PATH: string } {
  const PATH = scratch();
  for (const tool of ['cp', 'mktemp', 'mv', 'rm', ...extra]) symlinkSync(which(tool), join(PATH, tool));
  return { PATH };
}

const server = createServer((request, response) => {
  if (request.url === '/moved') response.writeHead(302, { location: '/file?a=[1]' }).end();
  else if (request.url.startsWith('/file')) response.end(Buffer.from(body, 'latin1'));
  else if (request.url === '/cut')
    response.writeHead(200, { 'content-length': 999 }).write('a', () => response.destroy());
  else response.writeHead(404).end('not found');
});

beforeAll(() => new Promise<void>((listening) => server.listen(0, '127.0.0.1', listening)));
afterAll(() => void server.close());

const clients = [
  ...['curl', 'wget']
    .filter((tool) => !lacks(tool, 'openssl'))
    .flatMap((tool) =>
      bashes.map((shell) => ({ ...shell, name: `${shell.name}, ${tool}`, env: only(tool, 'openssl') })),
    ),
  ...shells.filter(({ name }) => name === 'busybox'),
];

describe.each(clients)('net::download under $name', ({ bash, env }) => {
  async function download(path: string, ...options: string[]) {
    const cwd = scratch({ '-out': 'old' });
    const url = `http://127.0.0.1:${server.address().port}${path}`;
    const result = await start(bash, [app.path, 'get', ...options, url, '-out'], { cwd, env }).done;
    return { ...result, files: snapshot(cwd) };
  }

  it('saves the bytes in silence, through a redirect and with a checksum', async () => {
    const saved = { status: 0, stdout: '', stderr: '', files: { '-out': body } };
    expect(await download('/file?a=[1]')).toEqual(saved);
    expect(await download('/moved', '--sha256', sum.toUpperCase())).toEqual(saved);
  });

  it.each([
    ['a missing page', ['/none'], /cannot download http/],
    ['a body that is cut short', ['/cut'], /cannot download http/],
    ['a wrong checksum', ['/file', '--sha256', '0'.repeat(64)], new RegExp(`is ${sum}, not 0+`)],
  ])('keeps the old file after %s', async (_, [path, ...options], message) => {
    const { status, stderr, files } = await download(path, ...options);
    expect({ status, files }).toEqual({ status: 1, files: { '-out': 'old' } });
    expect(stderr).toMatch(message);
  });
});

describe.each(bashes)('under $name', (shell) => {
  it.each(['shasum', 'openssl'].filter((tool) => !lacks(tool)))('fs::sha256 falls back on %s', (tool) => {
    writeFileSync(join(app.dir, 'body'), body, 'latin1');
    expect(app.run(shell, ['sum', 'body'], { env: only(tool) }).stdout).toBe(`${sum}\n`);
  });

  it.skipIf(lacks('iconv'))('config reads UTF-16 in both byte orders, or says that it cannot', () => {
    const little = Buffer.from('\ufeff[a]\r\nb = café\r\n', 'utf16le');
    const cwd = scratch({ little, big: Buffer.from(little).swap16() });
    for (const file of ['little', 'big']) expect(app.run(shell, ['ini', file], { cwd }).stdout).toBe('café\n');
    const { status, stderr } = app.run(shell, ['ini', 'little'], { cwd, env: only() });
    expect([status, stderr]).toEqual([2, expect.stringContaining('save it as UTF-8')]);
  });
});
