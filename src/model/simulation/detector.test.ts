import fc from 'fast-check';
import { expect, test } from 'vitest';
import { conditionsFor, design } from '../../../fixtures/helpers';
import { Random } from '../random/random';
import { streamsOf } from '../random/seed';
import { addReceived, rankSymbols } from '../detection/denseDetector';
import { priorCostPerBit } from '../conditions';
import { MatrixRadio } from './matrixRadio';
import { System } from './system';

const cases = fc.record({
  scheme: fc.constantFrom(
    { rf: 3 },
    { nt: 10, rate: 6 },
    { nt: 12, rate: 3.6, rf: 3 },
    { nt: 40, rate: 6, scheme: 'gssk' },
    { scheme: 'hssk', dmin: 3 },
    { scheme: 'qam', order: 8, streams: 2 },
    { scheme: 'qam', order: 2, streams: 3 },
    { scheme: 'sm', nt: 4, order: 4 },
  ),
  nr: fc.integer({ min: 1, max: 8 }),
  detector: fc.constantFrom('map', 'ml'),
  csi: fc.constantFrom(0, 0.2),
  snr: fc.constantFrom(0.05, 1, 20),
  stream: fc.nat(),
});

test('the fast detectors decide as the dense detector does, on the same draws', () => {
  let mistakes = 0;
  fc.assert(
    fc.property(cases, ({ scheme, snr, stream, ...change }) => {
      const system = new System(design(scheme), conditionsFor({ ...scheme, ...change }));
      const { constellation, conditions } = system;
      const [radio, random] = [new MatrixRadio(system, snr), new Random(streamsOf('detector')(stream))];
      for (let draw = 0; draw < 20; draw++) {
        const sent = constellation.code.read(random);
        radio.fade(random);
        random.fillComponents(radio.noise);
        const received = radio.noise.slice();
        addReceived(constellation, radio.actual, sent, Math.sqrt(snr), received);
        const [best] = rankSymbols(constellation, radio.believed, received, snr, priorCostPerBit(conditions));
        expect(radio.decide(sent, random)).toBe(best.symbol);
        if (best.symbol !== sent) mistakes++;
      }
    }),
    { seed: 5, numRuns: 150 },
  );
  expect(mistakes).toBeGreaterThan(500);
});
