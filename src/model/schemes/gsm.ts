import { binomial, floorLog2 } from '../codes/binomial';
import type { Word } from '../codes/code';
import { constantWeightCode } from '../codes/lexicode';
import { NoAlphabet } from '../infeasible';
import type { Design, DesignSpec } from './design';
import { leastOrder, modulatedDesign, pointsAt, pointsName, qamPoints } from './qamPoints';
import type { Scheme } from './scheme';

/** The whole bits that the choice of antennas carries. */
function setBits(txAntennas: number, streams: number): number {
  return floorLog2(binomial(txAntennas, streams));
}

/** The first bits pick a set of antennas, and the rest a QAM point for each, lowest antenna first. */
function build({ txAntennas, qamOrder, streams }: DesignSpec): Design {
  if (streams > txAntennas)
    throw new NoAlphabet(`GSM with ${streams} streams needs at least ${streams} antennas`);
  const [points, perSet] = [qamPoints(qamOrder), qamOrder ** streams];
  const bits = setBits(txAntennas, streams) + Math.log2(perSet);
  let sets: Word[] = [];
  return modulatedDesign({ txAntennas, active: streams, bits }, points, (index) => {
    const set = Math.floor(index / perSet);
    if (set >= sets.length) sets = constantWeightCode(txAntennas, streams).words(2 * set + 64);
    return { antennas: sets[set], points: pointsAt(index, points, streams) };
  });
}

export const gsm: Scheme = {
  name: 'GSM',
  meaning: 'Generalised spatial modulation: a fixed number of antennas are on, and each sends QAM.',
  reads: ['nt', 'order', 'streams', 'shaping'],
  build,
  qam: {
    label: (choice) => `GSM with ${pointsName(choice)}`,
    choicesFor: (bits, txAntennas) =>
      [2, 3, 4].flatMap((streams) => leastOrder(bits - setBits(txAntennas, streams), streams)),
  },
};
