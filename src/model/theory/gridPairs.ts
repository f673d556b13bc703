import type { ChannelSpec } from '../channels/channel';
import { isEstimated } from '../channels/estimationError';
import { qamPoints } from '../schemes/qamPoints';
import type { PairClass } from './pairCounter';

/** Past this many sums, counting the classes would take seconds. */
const MOST_SUMS = 1.5e7;
/** On many antennas, distances beyond this many squared steps share a class with those within a 128th of them. */
const [MOST_EXACT_STREAMS, FARTHEST_EXACT, CLASSES_PER_NAT] = [4, 512, 128];

type Add = (
  distanceSquared: number,
  energy: number,
  crossReal: number,
  crossImag: number,
  pairs: number,
) => void;

/** Whether `gridPairs` keeps every distance apart. Where it does not, a bound is off by less than a thousandth. */
export function hasExactGridPairs(qamOrder: number, streams: number): boolean {
  return streams <= MOST_EXACT_STREAMS || qamOrder <= 8;
}

/** Squared distances add over the antennas, so the pair classes of QAM are the convolution of one antenna's. */
export function gridPairs(qamOrder: number, streams: number, channel: ChannelSpec): PairClass[] | null {
  const points = qamPoints(qamOrder);
  const length = streams * Math.log2(qamOrder);
  const [tracksEnergy, tracksCross] = [Number(isEstimated(channel)), Number(channel.fixedError > 0)];
  const farthest = hasExactGridPairs(qamOrder, streams) ? Infinity : FARTHEST_EXACT;

  function merge(fill: (add: Add) => void): PairClass[] {
    const classes = new Map<number, PairClass>();
    fill((distanceSquared, energy, crossReal, crossImag, pairs) => {
      const steps = distanceSquared / 4;
      const distance =
        steps <= farthest ? steps : farthest + Math.ceil(CLASSES_PER_NAT * Math.log(steps / farthest));
      // Each is a whole number below 2^13 in size, or else there are too many sums.
      const key = distance + 2 ** 13 * (energy + 2 ** 13 * (crossReal / 2 + 2 ** 13 * (crossImag / 2)));
      const known = classes.get(key);
      if (known)
        known.distanceSquared += (pairs / (known.pairs += pairs)) * (distanceSquared - known.distanceSquared);
      else
        classes.set(key, {
          distanceSquared,
          sumSquared: distanceSquared,
          energy,
          crossReal,
          crossImag,
          sentLength: length,
          competitorLength: length,
          pairs,
        });
    });
    return [...classes.values()];
  }

  // Here a symbol still pairs with itself, since on several antennas the others may differ.
  const one = merge((add) => {
    for (const [i, q] of points) {
      for (const [competitorI, competitorQ] of points) {
        const a = i - competitorI;
        const b = q - competitorQ;
        add(
          a * a + b * b,
          tracksEnergy * (i * i + q * q),
          tracksCross * (a * i + b * q),
          tracksCross * (a * q - b * i),
          1,
        );
      }
    }
  });
  let all = one;
  for (let antenna = 1, sums = 0; antenna < streams; antenna++) {
    const step = all.length * one.length;
    if (sums + step * (streams - antenna) > MOST_SUMS) return null;
    sums += step;
    const before = all;
    all = merge((add) => {
      for (const a of before) {
        for (const b of one)
          add(
            a.distanceSquared + b.distanceSquared,
            a.energy + b.energy,
            a.crossReal + b.crossReal,
            a.crossImag + b.crossImag,
            a.pairs * b.pairs,
          );
      }
    });
  }
  return all.filter(({ distanceSquared }) => distanceSquared > 0);
}
