import { bisect } from '../bisect';
import type { LevelReading } from '../statistics/crossing';
import { Z_95 } from '../statistics/estimate';
import { varianceOf, type EntropySums } from './mutualInformation';

/** The mutual information at evenly spaced SNRs. */
export interface InformationSamples {
  snrsDb: number[];
  /** Not raised to 0 where bit-by-bit decoding loses more than it gains. */
  information: number[];
  sums: readonly EntropySums[];
}

/** The SNR in dB at which the information reaches `bits`, by a cubic through the four nearest points. */
export function snrDbFor(
  { snrsDb, information, sums }: InformationSamples,
  bits: number,
  rate: number,
): LevelReading {
  const at = information.findIndex((each) => each >= bits) - 1;
  const stepDb = snrsDb[at + 1] - snrsDb[at];
  const near = [at - 1, at, at + 1, at + 2].filter((place) => place in information);
  // These are the scales on which each end of the curve is nearly straight.
  const [isPositive, isUnsaturated] = [
    near.every((place) => information[place] > 0),
    near.every((place) => information[place] < rate),
  ];
  const straighten = (value: number): number =>
    isPositive && isUnsaturated ? Math.log(value / (rate - value)) : value;
  const solve = (places: readonly number[]): number => {
    const polynomial = (x: number): number =>
      places.reduce(
        (sum, place) =>
          sum +
          places.reduce(
            (term, other) => (other === place ? term : (term * (x - other)) / (place - other)),
            straighten(information[place]),
          ),
        0,
      );
    return bisect(polynomial, straighten(bits), at, at + 1, 30) - at;
  };
  const [share, onLine] = [solve(near), solve([at, at + 1])];
  const [before, after] = [at, at + 1].map((place) => Math.sqrt(varianceOf(sums[place]) / sums[place].draws));
  const slope = (information[at + 1] - information[at]) / stepDb;
  // Near the rate the curve is flatter at the throughput than between the two SNRs.
  const localSlope =
    isPositive && isUnsaturated
      ? ((straighten(information[at + 1]) - straighten(information[at])) / stepDb) * bits * (1 - bits / rate)
      : slope;
  const error = before > 0 && after > 0 ? before ** (1 - share) * after ** share : Math.max(before, after);
  const margin = (Z_95 * error) / localSlope + (stepDb * Math.abs(share - onLine)) / 8 + 1e-6;
  const value = snrsDb[at] + stepDb * share;
  return { value, low: value - margin, high: value + margin };
}
