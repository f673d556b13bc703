import { expect, test } from 'vitest';
import { conditionsFor, design, titled } from '../../fixtures/helpers';
import reference from '../../fixtures/reference.json';
import { meanSymbolsPerFrame } from './framing';
import { bitsPerPeriod, symbolSnr } from './operatingPoint';

const costDb = (settings) => {
  const [free, charged] = ['achieved', 'frame'].map((energy) =>
    symbolSnr(design(settings), conditionsFor({ ...settings, energy }), 0),
  );
  return 10 * Math.log10(free / charged);
};

test.each(titled(reference.framing))('borrowed bits cost what the reference says at %s', (_, expected) => {
  const { settings } = expected;
  expect(meanSymbolsPerFrame(design(settings).lengths, settings.frame)).toBeCloseTo(
    expected.symbolsPerFrame,
    6,
  );
  expect(costDb(settings)).toBeCloseTo(expected.costDb, 6);
});

test('with a channel for each frame, equal codewords pay for padding the last symbol', () => {
  // 32 bits take 6 symbols of 6 bits.
  const sm = { scheme: 'sm', nt: 16, order: 4, frame: 32, fading: 'frame' };
  expect(costDb(sm)).toBeCloseTo(10 * Math.log10(36 / 32), 9);
  expect(bitsPerPeriod(design(sm), conditionsFor(sm))).toBeCloseTo(32 / 6, 9);
});

test('equal codewords need no frames, and so pay nothing', () => {
  expect(costDb({ scheme: 'gssk', frame: 7 })).toBe(0);
});
