import { findTarget } from '../project/find.js';
import { loadBash } from '../project/limits.js';
import { renderOutline } from '../render/outline.js';
import { renderSpec } from '../render/spec.js';
import { readApp } from '../source/app.js';

export function run(file: string | undefined, { json }: { json?: boolean }): number {
  const { app } = readApp(findTarget(file).script, loadBash);
  process.stdout.write(json ? renderSpec(app) : renderOutline(app));
  return 0;
}
