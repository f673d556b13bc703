import { operatingPoint } from '../../model/operatingPoint';
import { bitsSent, circuitWatts } from '../../model/supply/joules';
import { designOf } from '../../settings/feasibility';
import { bitsText, brief, fixed, significant, withPrefix } from '../../settings/format';
import { hardwareOf, type HardwareKeys } from '../../settings/hardwareKeys';
import { noiseShiftDb } from '../../settings/overlays';
import { conditionsOf } from '../../settings/specs';
import { neededDb, type Candidate } from './candidate';
import type { Need } from './need';
import { hardwareFor, supplyOf } from './supplyCost';

/** What the supply gives for one bit. The amplifiers send the data and the pilots. */
export type JoulesParts = Record<'circuits' | 'data' | 'pilots', number>;

/** The share of what a design radiates that goes into pilots, at the Eb/N0 that it needs. */
export function pilotShareOf(candidate: Candidate, { goal }: Need): number {
  const { settings, dataShare } = candidate;
  if (settings.coherence === null) return 0;
  const [design, conditions] = [designOf(settings), conditionsOf(settings)];
  if (goal.kind === 'errorRate') return operatingPoint(design, conditions, neededDb(candidate)).pilotShare;
  const perSymbolDb = neededDb(candidate) + 10 * Math.log10(goal.throughput / dataShare);
  return operatingPoint(design, { ...conditions, energy: 'symbol' }, perSymbolDb).pilotShare;
}

export function joulesPartsOf(candidate: Candidate, need: Need, keys: HardwareKeys): JoulesParts {
  const { amplifiers, circuits } = supplyOf(need, keys)(candidate, neededDb(candidate));
  const pilots = amplifiers * pilotShareOf(candidate, need);
  return { circuits, data: amplifiers - pilots, pilots };
}

/** The two sums behind a design's joules, with every figure that a reader needs to do them again. */
export function workedJoules(
  candidate: Candidate,
  need: Need,
  keys: HardwareKeys,
): Record<'circuits' | 'amplifiers', string> {
  const hardware = hardwareOf(hardwareFor(need, keys));
  const { switchStages, peakToAverage } = candidate.load;
  const { circuits, data, pilots } = joulesPartsOf(candidate, need, keys);
  const switchesDb = hardware.switchLossDb * switchStages;
  const decibels = [
    fixed(neededDb(candidate) + noiseShiftDb(need.shared.noise, 'textbook')),
    brief(hardware.lossDb),
    ...(switchesDb > 0 ? [brief(switchesDb)] : []),
  ];
  const backOff = hardware.backsOff && brief(peakToAverage) !== '1' ? ` × ${brief(peakToAverage)}` : '';
  return {
    circuits: `${withPrefix(circuitWatts(candidate, hardware), 'W')} ÷ (${bitsText(bitsSent(candidate, hardware))} × ${withPrefix(hardware.symbolsPerSecond, 'Hz')}) = ${withPrefix(circuits, 'J')}`,
    amplifiers: `4×10⁻²¹ J raised by (${decibels.join(' + ')}) dB${backOff} ÷ ${significant(hardware.efficiency)} = ${withPrefix(data + pilots, 'J')}`,
  };
}
