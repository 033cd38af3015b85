// Bundles a plain `shellapp sync`, runs it once, and saves the code that V8 compiled for that. See lib/cli/bundle.cts.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'esbuild';
import { bundlePath, cacheFolder, cachePath, loadBundle } from '../dist/lib/cli/bundle.cjs';
import { configName, configText } from '../dist/lib/project/find.js';

const sample = `#!/usr/bin/env bash
## Sample.
## @version 1
set -eu

## Area
area=north

## Go.
## @arg <name> Name /^[a-z]+$/
## @option -e, --env <env> Target [choices: a, b] [default: a]
## @flag -f, --force Force
## @example go x
__go() {
  local line="$(date) \${name%x}"
  for word in a b; do [[ $word == "$env" && -n $force ]] || log::info "$((1 + 2))" >&2; done
  if [ -f "$line" ]; then cat "$line" | sort; else case $area in n*) echo ;; esac; fi
}
`;

rmSync(cacheFolder, { recursive: true, force: true });
mkdirSync(cacheFolder);
await build({
  entryPoints: ['dist/lib/cli/plain-sync.js'],
  outfile: bundlePath,
  bundle: true,
  platform: 'node',
  format: 'cjs',
  external: ['./watch.js', './diff.js'],
  define: { 'import.meta.url': 'bundleUrl' },
  banner: { js: '// Holds code of the dependencies named below. Their licences come with them in node_modules.' },
});

const dir = mkdtempSync(join(tmpdir(), 'shellapp-bundle-'));
try {
  writeFileSync(join(dir, 'app'), sample);
  writeFileSync(join(dir, configName), configText('app'));
  const { plainSync, script } = loadBundle();
  console.log = () => undefined;
  // The second run meets the regions that the first one wrote.
  process.exitCode = (await plainSync(join(dir, 'app'))) || (await plainSync(join(dir, 'app')));
  writeFileSync(cachePath, script.createCachedData());
} finally {
  rmSync(dir, { recursive: true, force: true });
}
