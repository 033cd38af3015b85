import { mostBytes, readIfExists } from '../project/disk.js';
import { findTarget } from '../project/find.js';
import { renderOutline } from '../render/outline.js';
import { renderSpec } from '../render/spec.js';
import { readApp } from '../source/app.js';

export function run(file: string | undefined, { json }: { json?: boolean }): number {
  const { app } = readApp(findTarget(file).script, (path) => readIfExists(path, mostBytes));
  process.stdout.write(json ? renderSpec(app) : renderOutline(app));
  return 0;
}
