import { expect, test } from 'vitest';
import { conditionsFor, design, localContext, sigmaOf, titled } from '../../../fixtures/helpers';
import reference from '../../../fixtures/reference.json';
import { findInformation } from './information';

import { scenario } from '../../settings/presets';
import { Random } from '../../model/random/random';
import { System } from '../../model/simulation/system';
import { Posterior } from '../../model/information/posterior';

async function information({ ebn0, ...change }) {
  const found = await findInformation(localContext(), scenario(change), ebn0, 'symbol');
  return found.information;
}

function expectWithin(estimate, value, sigma) {
  expect(sigmaOf(estimate)).toBeLessThan(0.006);
  expect(Math.abs(estimate.value - value)).toBeLessThan(4 * Math.hypot(sigma, sigmaOf(estimate)));
}

test.each(titled(reference.information))('agrees with the reference at %s', async (_, each) => {
  const { value, sigma } = each.expect.information;
  expectWithin(await information(each.settings), value, sigma);
});

test.each([
  [-10, 0.135],
  [0, 0.888],
  [10, 2.321],
])('SM 2×1 with 4-QAM has imtoolkit’s value at an SNR of %d dB', async (snr, bits) => {
  const ebn0 = snr - 10 * Math.log10(3);
  const { value } = await information({ scheme: 'sm', nt: 2, nr: 1, order: 4, noise: 'textbook', ebn0 });
  expect(Math.abs(value - bits)).toBeLessThan(0.02);
});

test('it rises to the achieved rate, not the target, and its interval stays open below', async () => {
  const { value, low, high } = await information({ rf: 3, ebn0: 20 });
  expect([value, high]).toEqual([expect.closeTo(3.6367, 4), expect.closeTo(3.6367, 4)]);
  expect(low).toBeLessThan(value - 1e-3);
});

test('for SSK, an estimation error σ² only lowers ρ to ρ / (1 + σ² + ρσ²)', async () => {
  const ssk = { scheme: 'ssk', nt: 4, nr: 2, rate: 2 };
  const snr = 4;
  const known = await information({ ...ssk, ebn0: -10 * Math.log10(1 + 0.3 + snr * 0.3) });
  expectWithin(await information({ ...ssk, ebn0: 0, csi: 0.3 }), known.value, sigmaOf(known));
});

test('a code of rate 494/1000 costs that share of the energy, and adds nothing', async () => {
  const coded = await information({ rf: 3, fec: 'conv', depth: 10, ebn0: -10 - 10 * Math.log10(0.494) });
  const { value, sigma } = reference.information[0].expect.information;
  expectWithin(coded, value, sigma);
});

// Only for the true posterior does −ln P(sent | y) have the same mean as the entropy.
test.each([
  { nt: 5, rf: 3, rate: 3, nr: 2, csi: 0.4, rice: 2, txcorr: 0.7, rxcorr: 0.8 },
  { scheme: 'qam', order: 4, streams: 2, nr: 2, csi: 0.5, txcorr: 0.9 },
  { scheme: 'sm', nt: 2, order: 16, nr: 3, csi: 0.2, rice: 1, rxcorr: 0.9 },
  { scheme: 'sm', nt: 2, order: 16, nr: 3, coherence: 3 },
  { nt: 5, rf: 3, rate: 3, nr: 2, coherence: 6, rice: 2, angle: 25, txcorr: 0.7 },
])('the posterior is the true one with a noisy estimate: %j', (change) => {
  const posterior = new Posterior(new System(design(change), conditionsFor(change)));
  const random = new Random([1, 2, 3, 4]);
  const likelihood = posterior.likelihoodAt(-1);
  const draws = 20_000;
  let excess = 0;
  for (let i = 0; i < draws; i++) {
    const sent = posterior.draw(random);
    posterior.score(likelihood);
    const own = posterior.costs[sent];
    const surprise = Math.log2(posterior.costs.reduce((sum, cost) => sum + Math.exp(own - cost), 0));
    excess += (surprise - posterior.symbolEntropy()) / draws;
  }
  expect(Math.abs(excess)).toBeLessThan(0.035);
});

test('16-QAM as a custom alphabet, turned and scaled, has the information of 16-QAM', async () => {
  const levels = [-3, -1, 1, 3];
  const points = levels.flatMap((re) => levels.map((im) => [0.06 * re - 0.08 * im, 0.08 * re + 0.06 * im]));
  const symbols = points.map(([re, im]) => `${re.toFixed(2)}${im < 0 ? '' : '+'}${im.toFixed(2)}j`).join();
  const { value, sigma } = reference.information[2].expect.information;
  expectWithin(await information({ scheme: 'custom', symbols, nr: 1, ebn0: 3 }), value, sigma);
});
