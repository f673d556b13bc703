import { expect, test } from 'vitest';
import { design } from '../../../fixtures/helpers';

/** The points √k·exp(2.4jk) from k = 1, whose energies are 1, 2, 3… */
function spiral(size) {
  const points = Array.from({ length: size }, (_, i) => {
    const [real, imaginary] = [Math.cos, Math.sin].map((part) => Math.sqrt(i + 1) * part(2.4 * (i + 1)));
    return `${real.toFixed(8)}${imaginary < 0 ? '' : '+'}${imaginary.toFixed(8)}j`;
  });
  return { scheme: 'custom', symbols: points.join(), shaping: 'energy' };
}

test('with 1,024 different energies, guaranteed carries 3 bits at no more than Huffman’s power', () => {
  // Two codewords of each length from 2 on carry 3 bits at a mean energy of 3.5.
  const { rate, power } = design({ ...spiral(1024), rate: 3, mapping: 'guaranteed' });
  expect(rate).toBeGreaterThanOrEqual(3);
  expect(power).toBeLessThan(3.5 + 1e-6);
});

test.each([
  ['a spiral of 600 points', spiral(600), 9, 0.002],
  ['64-QAM', { scheme: 'qam', order: 64, shaping: 'energy' }, 6, 1e-9],
  ['7 antennas', { nt: 7 }, 6, 1e-9],
  ['16 antennas', { nt: 16 }, 9, 1e-9],
  ['64 antennas', { nt: 64 }, 9, 0.002],
])('on %s, no Huffman or geometric code of any target beats guaranteed', (_, change, most, toleranceDb) => {
  const targets = Array.from({ length: 4 * (most - 1) }, (_target, i) => 1.13 + i / 4);
  for (const mapping of ['huffman', 'geometric']) {
    const codes = targets.map((rate) => design({ ...change, rate, mapping }));
    for (const { rate, power } of new Map(codes.map((code) => [code.rate, code])).values()) {
      const guaranteed = design({ ...change, rate, mapping: 'guaranteed' });
      expect(guaranteed.rate).toBeGreaterThanOrEqual(rate);
      expect(10 * Math.log10(guaranteed.power / power), `${mapping} at ${rate}`).toBeLessThan(toleranceDb);
    }
  }
});
