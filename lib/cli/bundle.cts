// Loading a hundred modules takes longer than a sync does, so a plain `shellapp sync` runs from one compiled bundle.
// scripts/bundle.js makes it.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Script } from 'node:vm';

export const bundlePath: string = join(__dirname, 'plain-sync.bundle.cjs');

// V8 accepts the cache of another Node of the same major version, and then crashes. So the name says which Node made it.
const thisNode = [process.version, process.platform, process.arch, statSync(process.execPath).size].join('-');
export const cacheFolder: string = join(__dirname, 'compiled');
export const cachePath: string = join(cacheFolder, thisNode);

interface Bundle {
  plainSync(file?: string): Promise<number>;
}

/** With no cache for this Node, the source is compiled. */
export function loadBundle(): Bundle & { script: Script } {
  const source = `(function (require, module, bundleUrl) {${readFileSync(bundlePath, 'utf8')}\n})`;
  const cachedData = existsSync(cachePath) ? readFileSync(cachePath) : undefined;
  const script = new Script(source, { filename: bundlePath, cachedData });
  const loaded = { exports: {} as Bundle };
  script.runInThisContext()(require, loaded, pathToFileURL(bundlePath).href);
  return { plainSync: loaded.exports.plainSync, script };
}
