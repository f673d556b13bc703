import { fileURLToPath } from 'node:url';
import { version } from '../../package.json';
import { quote } from '../settings/keyTable';
import { messageOf, Refusal, type Fix } from '../settings/refusal';
import { curvesCommand } from './curves';
import { designCommand } from './design';
import { help } from './help';
import { serveCommand } from './serve';
import { simulateCommand } from './simulate';
import { sweepCommand } from './sweep';
import { tradeoffsCommand } from './tradeoffs';

/** Relative to this file once it is built, at dist/command/main.js. */
function builtPath(path: string): URL {
  return new URL(path, import.meta.url);
}

const commands = new Map<string, (args: string[]) => string | Promise<string>>([
  ['serve', (args) => serveCommand(args, fileURLToPath(builtPath('../app')))],
  ['design', designCommand],
  ['simulate', simulateCommand],
  ['sweep', sweepCommand],
  ['tradeoffs', tradeoffsCommand],
  ['curves', curvesCommand],
]);

async function run(args: string[]): Promise<string> {
  if (args[0] === 'help' || args.includes('--help') || args.includes('-h')) return help();
  if (args[0] === '--version') return `${version}\n`;
  const [name, ...rest] = args.length === 0 || args[0].startsWith('-') ? ['serve', ...args] : args;
  const command = commands.get(name);
  if (!command) throw new Refusal(`${quote(name)} is not a command; use ${[...commands.keys()].join(', ')}.`);
  return command(rest);
}

function asFlags(fix: Fix): string {
  const flags = Object.entries(fix).flatMap(([name, value]) =>
    value === null ? [] : [`--${name} ${value}`],
  );
  return flags.join(' ');
}

// A reader such as `head` may leave early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));

try {
  process.stdout.write(await run(process.argv.slice(2)));
} catch (error) {
  console.error(`ssk-explorer: ${messageOf(error)}`);
  if (error instanceof Refusal && error.fixes.length > 0)
    console.error(`Try ${error.fixes.map(asFlags).join(', or ')}.`);
  process.exitCode = error instanceof Refusal ? 2 : 1;
}
