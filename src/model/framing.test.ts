import { expect, test } from 'vitest';
import { conditionsFor, design, titled } from '../../fixtures/helpers';
import reference from '../../fixtures/reference.json';
import { snrPerAntenna } from './conditions';
import { meanSymbolsPerFrame } from './framing';

const costDb = (settings) => {
  const [free, charged] = ['achieved', 'frame'].map((energy) =>
    snrPerAntenna(design(settings), conditionsFor({ ...settings, energy }), 0),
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

test('equal codewords need no frames, and so pay nothing', () => {
  expect(costDb({ scheme: 'gssk', frame: 7 })).toBe(0);
});
