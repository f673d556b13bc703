import { expect, test } from 'vitest';
import { Random } from '../random/random';
import {
  plainScoreSymbols,
  plainWeighSymbols,
  scoreSymbols,
  symbolArrays,
  weighSymbols,
} from './posteriorSums';

test.each([
  [2, 0.1],
  [43, 1],
  [4095, 5],
  [4096, 1e8],
])(
  'for %i symbols at an SNR of %d, the kernels give the bits of the plain loops, and exp(−cost)',
  (size, snr) => {
    const { priorCosts, distances, crossTerms, costs, weights } = symbolArrays;
    const random = new Random([1, 2, 3, size]);
    const draw = (array, value) => array.forEach((_, at) => (array[at] = value()));
    draw(priorCosts, () => 5 * random.uniform());
    draw(distances, () => 4 * random.normal() ** 2);
    draw(crossTerms, () => random.normal());
    const [fast, plain] = [
      [scoreSymbols, weighSymbols],
      [plainScoreSymbols, plainWeighSymbols],
    ].map(([score, weigh]) => {
      costs.fill(-1e9);
      const least = score(size, snr, Math.sqrt(snr));
      return { least, ...weigh(size, least), weights: weights.slice(0, size).join() };
    });
    expect(fast).toEqual(plain);
    const exact = costs.slice(0, size).map((cost) => Math.exp(fast.least - cost));
    expect(Math.max(...exact.map((weight, at) => Math.abs(weight - weights[at])))).toBeLessThan(
      Math.exp(-18),
    );
    expect(fast.total).toBeCloseTo(
      weights.slice(0, size).reduce((sum, weight) => sum + weight),
      10,
    );
  },
);
