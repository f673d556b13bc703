import fc from 'fast-check';
import { expect, test } from 'vitest';
import { conditionsFor, design } from '../../../fixtures/helpers';
import { priorCostPerBit } from '../conditions';
import { addReceived, rankSymbols } from '../detection/denseDetector';
import { WorkCounter } from '../detection/workCounter';
import { knownChannel } from '../operatingPoint';
import { Random } from '../random/random';
import { streamsOf } from '../random/seed';
import { MatrixRadio } from './matrixRadio';
import { System } from './system';

const cases = fc.record({
  scheme: fc.constantFrom(
    { rf: 3 },
    { nt: 10, rate: 6 },
    { nt: 12, rate: 3.6, rf: 3 },
    { nt: 11, rate: 5, dmin: 1, mapping: 'geometric' },
    { nt: 13, rate: 6.5, dmin: 3, mapping: 'guaranteed' },
    { nt: 14, rate: 7, dmin: 4 },
    { nt: 10, rf: 2, rate: 5, code: 'best' },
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

function vectorOf(symbols, symbol) {
  const vector = new Float64Array(symbols.dimensions);
  symbols.addTo(symbol, 1, vector);
  return vector.join();
}

test.each(['listed', 'implicit'])(
  'the %s search decides as the dense detector does, on the same draws',
  (form) => {
    let mistakes = 0;
    fc.assert(
      fc.property(cases, ({ scheme, snr, stream, ...change }) => {
        const system = new System(design(scheme), conditionsFor({ ...scheme, ...change }));
        const { constellation, conditions, channel } = system;
        const alphabet = system.alphabet(form);
        const listed = Array.from(constellation.code.lengthOf, (_, symbol) =>
          vectorOf(constellation, symbol),
        );
        const radio = new MatrixRadio({
          ...knownChannel(snr),
          estimationError: change.csi,
          conditions,
          channel,
          alphabet,
          workCounter: new WorkCounter(),
        });
        const random = new Random(streamsOf('detector')(stream));
        for (let draw = 0; draw < 20; draw++) {
          const sent = alphabet.symbols.code.read(random);
          radio.fade(random);
          random.fillComponents(radio.noise);
          const received = radio.noise.slice();
          addReceived(
            constellation,
            radio.channelColumns,
            listed.indexOf(vectorOf(alphabet.symbols, sent)),
            Math.sqrt(snr),
            received,
          );
          const [best] = rankSymbols(
            constellation,
            radio.estimateColumns,
            received,
            snr,
            priorCostPerBit(conditions),
          );
          const decided = radio.decide(sent, random);
          expect(vectorOf(alphabet.symbols, decided)).toBe(listed[best.symbol]);
          expect(decided === sent).toBe(vectorOf(alphabet.symbols, sent) === listed[best.symbol]);
          if (decided !== sent) mistakes++;
        }
      }),
      { seed: 5, numRuns: 200 },
    );
    expect(mistakes).toBeGreaterThan(500);
  },
);
