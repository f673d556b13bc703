import type { FadingStatistics } from '../channels/channel';
import type { EquivalentChannel } from '../operatingPoint';
import type { PairGeometry } from './pairGeometry';

const GOLDEN = (Math.sqrt(5) - 1) / 2;
const SECTIONS = 14;

/**
 * The pairwise error probability on any of our channels, to about a tenth. The competitor's margin μ is a quadratic form
 * in Gaussians, so M(t) = E[exp(−t·μ)] has a closed form, and P[μ < 0] is the saddlepoint value of ∫ M(t)/t dt.
 */
export function saddlepointError(
  { distanceSquared, sumSquared, energy, crossReal, crossImag }: PairGeometry,
  logPriorRatio: number,
  { mean, variance }: FadingStatistics,
  { snr, estimationError, noiseVariance, leakage }: EquivalentChannel,
): number {
  const hasEqualRows = mean.every((value, row) => value === mean[0] && variance[row] === variance[0]);
  // In each row, g = √ρ·Ĥ·e has a variance and a mean, and the noise is c·(g − its mean) and an independent rest.
  const rows = Array.from({ length: hasEqualRows ? 1 : mean.length }, (_, row) => {
    const gainVariance = snr * distanceSquared * (variance[row] + estimationError);
    const scale = (-snr * estimationError) / gainVariance;
    const [real, squared] = [scale * crossReal, scale * scale * (crossReal ** 2 + crossImag ** 2)];
    const rest =
      noiseVariance + leakage * energy + Math.max(0, snr * estimationError * energy - squared * gainVariance);
    return { gainVariance, meanSquared: snr * sumSquared * mean[row] ** 2, real, squared, rest };
  });

  function logIntegrand(t: number): number {
    let sum = 0;
    for (const { gainVariance, meanSquared, real, squared, rest } of rows) {
      const tilt = t * (1 + 2 * real) - t * t * rest;
      const shrinkage = 1 + tilt * gainVariance;
      sum +=
        (meanSquared * (2 * t * real - tilt + gainVariance * t * t * squared)) / shrinkage -
        Math.log(shrinkage);
    }
    return (sum * mean.length) / rows.length - t * logPriorRatio - Math.log(t);
  }

  // M(t) is finite up to the first t at which a row's shrinkage reaches zero.
  const pole = Math.min(
    ...rows.map(
      ({ gainVariance, real, rest }) =>
        (1 + 2 * real + Math.sqrt((1 + 2 * real) ** 2 + (4 * rest) / gainVariance)) / (2 * rest),
    ),
  );
  let [low, high] = [0, pole];
  let [left, right] = [high - GOLDEN * high, GOLDEN * high];
  let [atLeft, atRight] = [logIntegrand(left), logIntegrand(right)];
  for (let section = 0; section < SECTIONS; section++) {
    if (atLeft < atRight) {
      high = right;
      right = left;
      atRight = atLeft;
      atLeft = logIntegrand((left = high - GOLDEN * (high - low)));
    } else {
      low = left;
      left = right;
      atLeft = atRight;
      atRight = logIntegrand((right = low + GOLDEN * (high - low)));
    }
  }
  const step = 0.04 * Math.min(left, pole - left);
  const [a, b, d, e] = [-2, -1, 1, 2].map((steps) => logIntegrand(left + steps * step) - atLeft);
  const [second, third, fourth] = [b + d, (e - a) / 2 - d + b, a + e - 4 * (b + d)];
  const nextOrder = 1 + fourth / (8 * second ** 2) - (5 * third ** 2) / (24 * second ** 3);
  return Math.min(
    1,
    (Math.exp(atLeft) * step * Math.max(0.5, Math.min(1.5, nextOrder))) / Math.sqrt(2 * Math.PI * second),
  );
}
