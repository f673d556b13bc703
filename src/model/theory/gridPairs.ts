import type { ChannelSpec } from '../channels/channel';
import { isEstimated } from '../channels/estimationError';
import { qamPoints } from '../schemes/qamPoints';
import type { PairClass } from './pairCounter';

/** Past this many sums, counting the classes exactly would take seconds. */
const MOST_SUMS = 5e6;

/** Squared distances add over the antennas, so the pair classes of QAM are the convolution of one antenna's. */
export function gridPairs(qamOrder: number, streams: number, channel: ChannelSpec): PairClass[] | null {
  const points = qamPoints(qamOrder);
  const length = streams * Math.log2(qamOrder);
  const [tracksEnergy, tracked] = [Number(isEstimated(channel)), Number(channel.fixedError > 0)];

  function merge(
    fill: (
      add: (
        distanceSquared: number,
        energy: number,
        crossReal: number,
        crossImag: number,
        pairs: number,
      ) => void,
    ) => void,
  ): PairClass[] {
    const classes = new Map<number, PairClass>();
    fill((distanceSquared, energy, crossReal, crossImag, pairs) => {
      // Each is an even number below 2^15 in size.
      const key =
        distanceSquared / 4 + 2 ** 13 * (energy + 2 ** 13 * (crossReal / 2 + 2 ** 13 * (crossImag / 2)));
      const known = classes.get(key);
      if (known) known.pairs += pairs;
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
          tracked * (a * i + b * q),
          tracked * (a * q - b * i),
          1,
        );
      }
    }
  });
  let all = one;
  for (let antenna = 1; antenna < streams; antenna++) {
    if (all.length * one.length > MOST_SUMS) return null;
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
