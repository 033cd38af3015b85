// Loading a hundred modules takes longer than a sync does, so a plain `shellapp sync` runs from one compiled bundle.
// scripts/bundle.js makes it.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Script } from 'node:vm';

export const bundlePath: string = join(__dirname, 'plain-sync.bundle.cjs');
export const cachePath: string = join(__dirname, 'plain-sync.bundle.cache');

interface Bundle {
  plainSync(file?: string): Promise<number>;
}

/** V8 ignores a cache that another version of Node made, and compiles the source instead. */
export function loadBundle(): Bundle & { script: Script } {
  const source = `(function (require, module, bundleUrl) {${readFileSync(bundlePath, 'utf8')}\n})`;
  const cachedData = existsSync(cachePath) ? readFileSync(cachePath) : undefined;
  const script = new Script(source, { filename: bundlePath, cachedData });
  const loaded = { exports: {} as Bundle };
  script.runInThisContext()(require, loaded, pathToFileURL(bundlePath).href);
  return { plainSync: loaded.exports.plainSync, script };
}
