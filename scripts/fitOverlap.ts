import { range } from 'd3';
import { greatestOverlap, OVERLAP, unionOfErrors, type Rates } from '../src/model/simulation/screening';
import type { Metric } from '../src/model/statistics/estimate';
import { withWorkers } from '../src/library/withWorkers';
import { errorGoal } from '../src/runs/goal';
import { findNeeded } from '../src/runs/needed';
import { systemOf } from '../src/runs/systems';
import { WorkContext } from '../src/runs/workContext';
import { curveSpecOf } from '../src/settings/curve';
import { defaultSettings, type Settings } from '../src/settings/settings';

// Fits the screening's allowance for overlap: it simulates where designs reach a level, and compares the union there.

const DESIGNS: Partial<Settings>[] = [
  { scheme: 'ssk', nt: 16, rate: 4 },
  { scheme: 'gssk', nt: 12, rate: 6, sets: 'balanced' },
  { scheme: 'hssk', nt: 10, rate: 8, dmin: 1 },
  { scheme: 'ee-hssk', nt: 12, rf: 3, rate: 5 },
  { scheme: 'qam', order: 64 },
  { scheme: 'qam', order: 4, streams: 4 },
  { scheme: 'sm', nt: 8, order: 8, constellation: 'psk' },
  { scheme: 'alamouti' },
];
const CONDITIONS: [Partial<Settings>, Metric, level: number][] = [
  [{}, 'ser', 1e-3],
  [{}, 'ser', 0.05],
  [{}, 'ber', 1e-4],
  [{ fading: 'frame' }, 'fer', 1e-2],
  [{ coherence: 24 }, 'ser', 1e-3],
  [{ rice: 3, angle: 20 }, 'ser', 1e-3],
];
const RECEIVERS = [1, 2, 4, 12];

interface Sample {
  rates: Rates;
  rxAntennas: number;
  /** The union over the error rate, at the upper end of the reading's interval. */
  overlap: number;
}

const samples = await withWorkers({}, async (resultCache, signal) => {
  const context = new WorkContext(resultCache, signal);
  async function sample(settings: Settings, metric: Metric, level: number): Promise<Sample[]> {
    const { reading } = await findNeeded(context, settings, errorGoal(metric, level));
    if (!reading) return [];
    const system = systemOf(curveSpecOf(settings));
    const rates = unionOfErrors(system, metric)(reading.high);
    return [{ rates, rxAntennas: system.conditions.rxAntennas, overlap: rates.union / level }];
  }
  const found: Sample[] = [];
  for (const design of DESIGNS)
    for (const [change, metric, level] of CONDITIONS)
      for (const nr of RECEIVERS)
        found.push(
          ...(await sample({ ...defaultSettings, ...design, ...change, nr, errors: 200 }, metric, level)),
        );
  return found;
});

/** By how much the worst sample passes an allowance. Up to 1, none does. */
function worstRatio(allowance: typeof OVERLAP): number {
  return Math.max(
    ...samples.map(
      ({ rates, rxAntennas, overlap }) => overlap / greatestOverlap(rates, rxAntennas, allowance),
    ),
  );
}

console.log(`${samples.length} samples. For each power, the least factor that covers them all:`);
for (const ofReceivers of range(0, 1.05, 0.1))
  console.log(
    `ofReceivers ${ofReceivers.toFixed(1)}: factor ${worstRatio({ factor: 1, ofReceivers }).toFixed(2)}`,
  );
console.log(`In use: ofReceivers ${OVERLAP.ofReceivers}, factor ${OVERLAP.factor}.`);
if (worstRatio(OVERLAP) > 1) process.exitCode = 1;
