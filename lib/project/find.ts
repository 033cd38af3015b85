import { existsSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { fail, ProblemError } from '../model/problem.js';
import { decodeText } from '../source/encoding.js';
import { readSources } from '../source/includes.js';
import { readIfExists, realPath } from './disk.js';
import { loadBash } from './limits.js';

export const configName = '.yo-rc.json';
const configKey = 'generator-shellapp';

/** A script, and the project folder that it is the app of, if there is one. */
export interface Target {
  script: string;
  root?: string;
}

/** The text of `.yo-rc.json` for a project whose app is at `script`, relative to it. */
export const configText = (script: string): string => `${JSON.stringify({ [configKey]: { script } }, null, 2)}\n`;

function scriptOf(root: string): string | undefined {
  const file = join(root, configName);
  const bytes = readIfExists(file);
  if (!bytes) return undefined;
  const { text } = decodeText(bytes, file);
  const fix = `make it ${configText('NAME').replace(/\s+/g, ' ').trim()}`;
  let settings: { script?: unknown } | undefined;
  try {
    settings = (JSON.parse(text) as Record<string, typeof settings>)[configKey];
  } catch {
    // Another generator's file is none of our business, whole or not.
    if (text.includes(configKey) || !text.trim()) fail('config', { file }, 'this is not valid JSON', fix);
  }
  if (settings === undefined) return undefined;
  if (typeof settings?.script !== 'string') return fail('config', { file }, 'this does not name the script', fix);
  return join(root, settings.script);
}

/** The project that `folder` is in. */
export function findProject(folder: string): Required<Target> | undefined {
  for (let root = realPath(folder); ; root = dirname(root)) {
    const script = scriptOf(root);
    if (script) return { script: realPath(script), root };
    if (dirname(root) === root) return undefined;
  }
}

/** True if the app sources `path`, as far as the app can be read. */
function sources(script: string, path: string): boolean {
  let found = false;
  try {
    readSources(script, (file) => {
      found ||= realPath(file) === path;
      return loadBash(file);
    });
  } catch (thrown) {
    if (!(thrown instanceof ProblemError)) throw thrown;
  }
  return found;
}

/** True for the kinds of file that stand beside a script, and that may happen to parse as bash. */
function isOtherKind(path: string): boolean {
  const name = basename(path);
  const mayQuoteBash = /^(?:GNU)?[Mm]akefile$|\.(?:md|json|ya?ml)$/.test(name);
  if (!mayQuoteBash && !/\.(?!(?:ba)?sh$)[^.]*$|^[A-Z]+$/.test(name)) return false;
  const text = readIfExists(path)?.toString('latin1').replaceAll('\0', '');
  if (text === undefined || text.slice(0, 5).includes('#!')) return false;
  return mayQuoteBash || !/\(\s*\)|^\s*function\s/m.test(text);
}

/** What a command works on: the app that `file` is or is part of, or else the app of the project around `cwd`. */
export function findTarget(file: string | undefined, cwd: string = process.cwd()): Target {
  if (file !== undefined) {
    const script = realPath(resolve(cwd, file));
    const project = findProject(dirname(script));
    if (project && (project.script === script || sources(project.script, script))) return project;
    if (isOtherKind(script)) {
      fail('not-a-script', { file: script }, 'this is not a bash script', 'name the script, or no file at all');
    }
    return { script };
  }
  const project = findProject(cwd);
  if (!project) {
    return fail(
      'no-project',
      undefined,
      'there is no shellapp project here or in a folder above',
      'go to a project, or start one with: shellapp new. A verb that takes a FILE works on any script',
    );
  }
  if (!existsSync(project.script)) {
    fail(
      'missing-script',
      { file: project.script },
      "the project's script is not there",
      `if it was renamed, put the new name in ${configName}`,
    );
  }
  return project;
}
