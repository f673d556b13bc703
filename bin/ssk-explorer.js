#!/usr/bin/env node
import { existsSync } from 'node:fs';

const command = new URL('../dist/command/main.js', import.meta.url);

if (existsSync(command)) {
  await import(command.href);
} else {
  console.error('ssk-explorer: there is no build. Run `npm run build`, or install without --ignore-scripts.');
  process.exitCode = 2;
}
