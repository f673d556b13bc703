import { cpus } from 'node:os';
import { curves, sliders } from './curves';
import { plane, tradeoffs } from './energy';
import { forms } from './forms';
import { browserMeasures, inBrowser } from './inBrowser';
import { type Row, round } from './measure';
import { oneThread } from './oneThread';
import { sweep } from './sweep';
import { unitSeconds } from './unit';

/** Arguments name the benchmarks to run; none means all. */
const isWanted = (name: string): boolean => process.argv.length === 2 || process.argv.includes(name);

function print({ what, measured, target, met }: Row): void {
  console.log(`${met ? 'met   ' : 'MISSED'} ${what}: ${measured}; target ${target}`);
  if (!met) process.exitCode = 1;
}

console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}`);
console.log(`A unit is now ${round(unitSeconds(), 2)} s.`);
if (isWanted('thread')) (await oneThread()).forEach(print);
for (const [name, rows] of Object.entries({ curves, sliders, forms, sweep, tradeoffs, plane }))
  if (isWanted(name)) for await (const row of rows()) print(row);
for (const [name, measure] of Object.entries(browserMeasures))
  if (isWanted(name)) print(await inBrowser(measure));
