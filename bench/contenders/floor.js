import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { jobs } from '../workload.js';
import { source } from './shellapp.js';

/** The author's file with no parser: one function is called directly. `bare` drops the docstrings too. */
export function buildFloor(dir, size, bare = false) {
  const functions = bare ? source(size).replace(/^##.*\n/gm, '') : source(size);
  const path = join(dir, bare ? 'bare' : 'floor');
  writeFileSync(path, `${functions}service=api env=prod tag=v2 force=true\n__${jobs(size).run.name}\n`, {
    mode: 0o755,
  });
  return path;
}
