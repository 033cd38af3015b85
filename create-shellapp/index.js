#!/usr/bin/env node
import { main } from 'generator-shellapp/cli';

process.exitCode = await main(['new', ...process.argv.slice(2)]);
