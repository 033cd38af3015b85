import { spawn, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';

/** The same small environment on every machine. */
export const baseEnv = {
  PATH: process.env.PATH,
  HOME: process.env.SHELLAPP_TEST_ROOT,
  LANG: process.platform === 'darwin' ? 'en_US.UTF-8' : 'C.UTF-8',
  TERM: 'xterm',
};

export function which(tool) {
  if (tool.includes('/')) return existsSync(tool) ? resolve(tool) : undefined;
  return process.env.PATH.split(delimiter)
    .map((dir) => join(dir, tool))
    .find((path) => existsSync(path));
}

/** For `skipIf`. In CI a missing tool is a failure. */
export function lacks(...tools) {
  const missing = tools.filter((tool) => !which(tool));
  if (missing.length > 0 && process.env.CI) throw new Error(`CI needs ${missing.join(', ')}`);
  return missing.length > 0;
}

/** Also for `skipIf`: tools that only Linux has are not asked of CI on other systems. */
export const lacksOnLinux = (...tools) => process.platform !== 'linux' || lacks(...tools);

export function run(command, args = [], { env = {}, ...options } = {}) {
  const settings = { encoding: 'utf8', maxBuffer: 1 << 28, timeout: 300_000, env: { ...baseEnv, ...env }, ...options };
  const { status, stdout, stderr, error } = spawnSync(command, args, settings);
  if (error && error.code !== 'EPIPE') throw error;
  return { status, stdout, stderr };
}

/** Like `run`, for tests that serve or watch meanwhile. `done` resolves at exit; `output` grows until then. */
export function start(command, args = [], { env = {}, ...options } = {}) {
  const child = spawn(command, args, { env: { ...baseEnv, ...env }, ...options });
  const output = { stdout: '', stderr: '' };
  child.stdout.on('data', (chunk) => (output.stdout += chunk));
  child.stderr.on('data', (chunk) => (output.stderr += chunk));
  const done = new Promise((finish) => child.on('close', (status) => finish({ status, ...output })));
  return { child, output, done };
}
