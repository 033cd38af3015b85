import fc from 'fast-check';
import { expect, test } from 'vitest';
import { planSync } from '../../lib/project/sync.js';
import { decodeExactly, encode } from '../../lib/source/encoding.js';
import { scratch } from '../support/files.js';
import { run } from '../support/process.js';
import { mutate, mutations, original, search } from './mutations.js';
import { errorsOf, outsideRegions } from './support.js';

const root = scratch();
const script = `${root}/app`;

/** Every file of the project after a sync, which reads and writes no disk. */
function syncFiles(files) {
  const pending = new Map([...files].map(([path, content]) => [path, { content }]));
  return new Map(planSync({ script, root, pending }).changes.map(({ path, after }) => [path, decodeExactly(after)]));
}

const parses = (text) => run('bash', ['-O', 'extglob', '-n'], { input: encode(text) }).status === 0;
const ended = (text) => text.replace(/(?<=[^\n])$/, '\n');

/** Gives true for a correct sync and false for located errors. Anything else fails the test. */
function syncsOrExplains(text, authored) {
  let files;
  const errors = errorsOf(() => (files = syncFiles(new Map([[script, text]]))));
  for (const { at, fix } of errors) {
    expect(at.source).toBe(text.split('\n')[at.line - 1]);
    expect(fix).toBeTruthy();
  }
  if (errors.length > 0) return false;
  const result = files.get(script);
  // A pair of bare markers is the author's way to place a region.
  if (!authored.includes('\n# >>> shellapp')) expect(outsideRegions(result)).toBe(ended(authored));
  expect(syncFiles(files)).toEqual(files);
  if (!parses(result)) expect(parses(authored)).toBe(false);
  return true;
}

function holds(check, runs) {
  const outcomes = new Set();
  fc.assert(
    fc.property(mutations, (steps) => void outcomes.add(check(steps))),
    search(runs),
  );
  expect(outcomes).toEqual(new Set([true, false]));
}

test('a mutated script gives a correct sync or located errors', () => {
  holds((steps) => {
    const text = steps.reduce(mutate, original);
    return syncsOrExplains(text, text);
  }, 150);
});

test('so does a mutated docstring', () => {
  const [docstring] = /## Add a note[^]*?(?=\n__add)/.exec(original);
  holds((steps) => {
    const mutated = steps.reduce(mutate, docstring).replace(/(?<![^\n])(?!##)/g, '## ');
    const text = original.replace(docstring, () => mutated);
    return syncsOrExplains(text, text);
  }, 150);
});

test('so does a script that is mutated between its regions', () => {
  const before = syncFiles(new Map([[script, original]])).get(script);
  const middle = original.slice(original.indexOf('set -euo'));
  holds((steps) => {
    const mutated = ended(steps.reduce(mutate, middle));
    return syncsOrExplains(...[before, original].map((text) => text.replace(middle, () => mutated)));
  }, 150);
});
