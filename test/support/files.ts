import { mkdirSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';

export const repoRoot = fileURLToPath(new URL('../..', import.meta.url));

/** A fresh folder that holds `files` (path to content). */
export function scratch(files = {}) {
  const dir = mkdtempSync(join(process.env.SHELLAPP_TEST_ROOT, 't'));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, path)), { recursive: true });
    writeFileSync(join(dir, path), content, { mode: String(content).startsWith('#!') ? 0o755 : 0o644 });
  }
  return dir;
}

export const read = (...path) => readFileSync(join(...path), 'utf8');

export const fixture = (path) => read(repoRoot, 'test/fixtures', path);

/** Every entry below `dir`, to prove that nothing changed. */
export function snapshot(dir) {
  const entries = readdirSync(dir, { recursive: true, withFileTypes: true }).map((entry) => {
    const path = join(entry.parentPath, entry.name);
    return [relative(dir, path), entry.isFile() ? readFileSync(path, 'latin1') : null];
  });
  return Object.fromEntries(entries);
}
