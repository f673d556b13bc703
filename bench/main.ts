import { cpus } from 'node:os';
import { coded, curves, pilots, sliders } from './curves';
import { plane, tradeoffs } from './energy';
import { forms } from './forms';
import { browserMeasures, inBrowser } from './inBrowser';
import { kernels } from './kernels';
import { isWanted, type Row, round } from './measure';
import { thread } from './oneThread';
import { sweep } from './sweep';
import { unitSeconds } from './unit';

function print({ what, measured, target, met }: Row): void {
  console.log(`${met ? 'met   ' : 'MISSED'} ${what}: ${measured}; target ${target}`);
  if (!met) process.exitCode = 1;
}

console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}`);
console.log(`A unit is now ${round(unitSeconds(), 2)} s.`);
for (const [name, rows] of Object.entries({
  thread,
  kernels,
  curves,
  pilots,
  coded,
  sliders,
  forms,
  sweep,
  tradeoffs,
  plane,
}))
  if (isWanted(name)) for await (const row of rows()) print(row);
for (const [name, measure] of Object.entries(browserMeasures))
  if (isWanted(name)) print(await inBrowser(measure));
