#!/usr/bin/env node
import { main } from './program.js';

// A reader such as head may close the pipe early.
process.stdout.on('error', () => process.exit());

process.exitCode = await main(process.argv.slice(2));
