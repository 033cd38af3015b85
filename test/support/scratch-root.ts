import { chmodSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** One folder holds all that a test run makes. Others may enter it, because `yo` drops root. */
export default function setup() {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'shellapp-')));
  chmodSync(root, 0o755);
  process.env.SHELLAPP_TEST_ROOT = root;
  return () => rmSync(root, { recursive: true, force: true });
}
