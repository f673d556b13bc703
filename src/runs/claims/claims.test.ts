import { expect, test } from 'vitest';
import { localCache, never } from '../../../fixtures/helpers';
import { verdictOf } from './claim';
import { designClaims } from './designClaims';
import { simulatedClaims } from './simulatedClaims';

const find = (claims, words) => claims.find(({ says }) => says.includes(words));

test.each([
  ['energy penalty', 'holds', null, null],
  ['off the target', 'partly', '4 bits, 3 of 7 on', 100 * (3.6367 / 4 - 1)],
  ['greatest rate is', 'holds', '', Math.log2(130)],
  ['Three RF chains', 'holds', null, null],
  ['HSSK’s 8 bits', 'holds', '', (10 + 3 * 120 + 5 * 126) / 256],
  ['optimum is HSSK', 'holds', '', 1],
  ['optimum is SSK', 'holds', '', 0],
  ['always has', 'holds', '5 antennas', 2 / 8],
  // The bound is 5, and A(6, 4, 3) is 4.
  ['Corollary 1', 'partly', '3 of 6 on', 1],
  ['of the patterns lie 4 apart', 'holds', '', 32 / 33],
  ['lie 6 apart', 'holds', '', 1024 / 1025],
])('"%s" %s', (words, verdict, name, value) => {
  const claim = find(designClaims(), words);
  expect(verdictOf(claim)).toBe(verdict);
  if (name !== null) expect(claim.cases.find((each) => each.name === name).value).toBeCloseTo(value, 2);
});

test('the simulated gaps are those of an independent model, and the verdicts follow', async () => {
  const claims = [];
  for await (const claim of simulatedClaims(localCache(), never)) claims.push(claim);
  for (const [words, gaps, verdict] of [
    ['dB at SER', [1.33, 1.76, 1.53, 1.16], 'partly'],
    ['dB at FER', [1.26, 1.67, 1.56, 1.18], 'partly'],
    ['beats QAM', [4.34, 8.71], 'holds'],
    // Two streams of QPSK need −1.40 dB, against −1.73 dB at the same 4 bits, of which borrowed bits take 0.07.
    ['at equal chains', [0.33 - 0.07], 'holds'],
    ['almost as well', [-0.01, 0.1], 'holds'],
    ['slightly worse', [0.36, 0.74], 'holds'],
    ['with ARQ', [0.2], 'holds'],
    ['printed formula', [], 'fails'],
  ]) {
    const claim = find(claims, words);
    gaps.forEach((gap, i) => expect(Math.abs(claim.cases[i].value - gap), words).toBeLessThan(0.15));
    expect(verdictOf(claim), words).toBe(verdict);
  }
});
