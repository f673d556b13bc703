import { binomial, floorLog2 } from '../codes/binomial';
import type { Word } from '../codes/code';
import { constantWeightCode } from '../codes/lexicode';
import { NoAlphabet } from '../infeasible';
import type { Design, DesignSpec } from './design';
import { setsOf } from './onOff';
import { leastOrder, modulatedDesign, pointsAt, pointsName, pointsOf } from './qamPoints';
import type { Scheme } from './scheme';

const MOST_STREAMS = 4;

/** The whole bits that the choice of antennas carries. */
function setBits(txAntennas: number, streams: number): number {
  return floorLog2(binomial(txAntennas, streams));
}

/** The first bits pick a set of antennas, and the rest a QAM point for each, lowest antenna first. */
function build(spec: DesignSpec): Design {
  const { txAntennas, qamOrder, streams } = spec;
  if (streams > MOST_STREAMS) throw new NoAlphabet(`GSM takes at most ${MOST_STREAMS} streams`);
  if (streams > txAntennas)
    throw new NoAlphabet(`GSM with ${streams} streams needs at least ${streams} antennas`);
  const [points, perSet] = [pointsOf(spec), qamOrder ** streams];
  const bits = setBits(txAntennas, streams) + Math.log2(perSet);
  const code = setsOf(constantWeightCode(txAntennas, streams), setBits(txAntennas, streams), spec);
  let sets: Word[] = [];
  return modulatedDesign({ txAntennas, active: streams, bits }, points, (index) => {
    const set = Math.floor(index / perSet);
    if (set >= sets.length) sets = code.words(2 * set + 64);
    return { antennas: sets[set], points: pointsAt(index, points, streams) };
  });
}

export const gsm: Scheme = {
  name: 'GSM',
  meaning: 'Generalised spatial modulation: a fixed number of antennas are on, and each sends QAM.',
  reads: ['nt', 'sets', 'order', 'constellation', 'streams', 'shaping'],
  build,
  qam: {
    label: (choice) => `GSM with ${pointsName(choice, choice.streams)}`,
    choicesFor: (bits, txAntennas) =>
      [2, 3, 4].flatMap((streams) => leastOrder(bits - setBits(txAntennas, streams), streams)),
  },
};
