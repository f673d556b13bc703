import { cpus } from 'node:os';
import { textTable } from '../src/cli/textTable';
import { compileNative } from './baselines';
import { oneThread } from './oneThread';

compileNative();
const rows = [...(await oneThread())];
console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}\n`);
console.log(
  textTable(rows.map(({ what, measured, target, met }) => [what, measured, target, met ? 'met' : 'MISSED'])),
);
process.exitCode = rows.every(({ met }) => met) ? 0 : 1;
