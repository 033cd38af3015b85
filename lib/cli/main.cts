#!/usr/bin/env node
import { loadBundle } from './bundle.cjs';

// A reader such as head may close the pipe early.
process.stdout.on('error', () => process.exit());

const args = process.argv.slice(2);
const [verb, file, ...others] = args;
const isPlainSync = verb === 'sync' && !file?.startsWith('-') && others.length === 0;
const status = isPlainSync ? loadBundle().plainSync(file) : import('./program.js').then(({ main }) => main(args));

void status.then((code) => (process.exitCode = code));
