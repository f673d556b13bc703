import { range } from 'd3';
import type { Look } from '../../../charts/looks';
import type { Pixel } from '../../../charts/marks';
import { snrPerAntenna, type Conditions } from '../../../model/conditions';
import {
  chernoffBound,
  nearestPair,
  printedAverage,
  printedChernoff,
  unionBound,
  type Formula,
} from '../../../model/theory/bounds';
import type { PairClass } from '../../../model/theory/pairSpectrum';
import type { BoundName } from '../../../settings/display';
import type { PlottedCurve } from './plotted';

interface Theory {
  name: string;
  dash: string;
  build: (pairs: readonly PairClass[], conditions: Conditions, txAntennas: number) => Formula;
  /** The paper's own formulas speak of on-off symbols only. */
  isPrinted?: boolean;
}

export const THEORIES: Record<BoundName, Theory> = {
  union: { name: 'Union bound', dash: '', build: unionBound },
  pep: { name: 'Nearest pair’s PEP', dash: '9 2', build: nearestPair },
  chernoff: { name: 'Chernoff bound', dash: '1 2', build: chernoffBound },
  eq7: { name: '(7), as printed', dash: '4 4', build: printedAverage, isPrinted: true },
  eq8: { name: '(8), as printed', dash: '6 2 1 2', build: printedChernoff, isPrinted: true },
};

export function theoryLook(name: BoundName, colour: Look['colour']): Look {
  return { colour, shape: null, dash: THEORIES[name].dash, width: 1 };
}

const STEPS = 28;
/** A figure is drawn many times while its points refine, and its formulas stay the same. */
const sampled = new WeakMap<readonly PairClass[], Map<BoundName, { domain: string; points: Pixel[] }>>();

export function sampleTheory(
  name: BoundName,
  { design, curve }: PlottedCurve,
  pairs: readonly PairClass[],
  [from, to]: readonly [number, number],
): Pixel[] {
  if (THEORIES[name].isPrinted && !design.isOnOff) return [];
  const known = sampled.get(pairs) ?? new Map<BoundName, { domain: string; points: Pixel[] }>();
  sampled.set(pairs, known);
  const domain = `${from} ${to}`;
  const last = known.get(name);
  if (last?.domain === domain) return last.points;
  const formula = THEORIES[name].build(pairs, curve.conditions, design.txAntennas);
  const points = range(STEPS + 1)
    .map((step) => from + ((to - from) * step) / STEPS)
    .map((ebN0Db): Pixel => [ebN0Db, formula(snrPerAntenna(design, curve.conditions, ebN0Db))]);
  known.set(name, { domain, points });
  return points;
}
