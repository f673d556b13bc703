import fc from 'fast-check';
import { expect, test } from 'vitest';
import { conditionsFor, design } from '../../../fixtures/helpers';
import { priorCostPerBit } from '../conditions';
import { addReceived, rankSymbols } from '../detection/denseDetector';
import { SparseDetector } from '../detection/sparseDetector';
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
    { scheme: 'sm', nt: 16, order: 32, shaping: 'energy', rate: 8 },
  ),
  nr: fc.integer({ min: 1, max: 8 }),
  detector: fc.constantFrom('map', 'ml'),
  csi: fc.constantFrom(0, 0.2),
  txcorr: fc.constantFrom(0, 0, 0.99),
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

// A near tie at 80 dB is a difference of about 1 between metrics whose terms are about 1e8.
test.each([
  [{ nt: 10, rate: 6, nr: 1 }, 'implicit'],
  [{ nt: 14, rate: 7, dmin: 4, nr: 3 }, 'implicit'],
  [{ nt: 10, rate: 6, nr: 12 }, 'implicit'],
  [{ scheme: 'gsm', nt: 5, streams: 2, order: 4, nr: 2 }, 'listed'],
  [{ scheme: 'qam', order: 4, streams: 4, nr: 4 }, 'implicit'],
])('at 80 dB with txcorr 0.99, %j decides near ties as the dense detector does', (scheme, form) => {
  const snr = 1e8;
  const system = new System(design(scheme), conditionsFor({ ...scheme, txcorr: 0.99 }));
  const { constellation, conditions, channel } = system;
  const alphabet = system.alphabet(form);
  const listed = Array.from(constellation.code.lengthOf, (_, symbol) => vectorOf(constellation, symbol));
  const workCounter = new WorkCounter();
  const radio = new MatrixRadio({ ...knownChannel(snr), conditions, channel, alphabet, workCounter });
  const random = new Random(streamsOf('ties')(0));
  const rank = (received) => rankSymbols(constellation, radio.channelColumns, received, snr, Math.LN2);
  const pointOf = (symbol) => {
    const point = new Float64Array(radio.noise.length);
    addReceived(constellation, radio.channelColumns, symbol, Math.sqrt(snr), point);
    return point;
  };
  let mistakes = 0;
  for (let draw = 0; draw < 40; draw++) {
    const sent = alphabet.symbols.code.read(random);
    radio.fade(random);
    const point = pointOf(listed.indexOf(vectorOf(alphabet.symbols, sent)));
    const [own, nearest] = rank(point);
    // The share of the way to the nearest symbol at which the two metrics differ by 0.01, either way.
    const share = 0.5 + (nearest.prior - own.prior + (draw % 2 ? 0.01 : -0.01)) / (2 * nearest.distance);
    radio.noise.set(pointOf(nearest.symbol).map((value, row) => share * (value - point[row])));
    const [best] = rank(point.map((value, row) => value + radio.noise[row]));
    expect(vectorOf(alphabet.symbols, radio.decide(sent, random))).toBe(listed[best.symbol]);
    if (best.symbol !== own.symbol) mistakes++;
  }
  expect(mistakes).toBe(20);
});

test.each([
  [{ scheme: 'gsm', nt: 8, streams: 3, order: 4 }],
  [{ scheme: 'qsm', nt: 8, order: 16, shaping: 'energy', rate: 9 }],
  [{ scheme: 'custom', symbols: '1:0:0,1:1j:0,1:1j:-2,0:1+1j:0,0:0:3j' }],
  [{ nt: 9, rate: 5, dmin: 1 }],
])('the sparse search decides as the dense detector does for %j', (scheme) => {
  const { constellation } = new System(design(scheme), conditionsFor(scheme));
  const { dimensions, code } = constellation;
  const random = new Random(streamsOf('sparse')(0));
  let mistakes = 0;
  for (const height of [2, 8, 64])
    for (const snr of [0.5 / height, 4 / height, 1e8]) {
      const detector = new SparseDetector(constellation, snr, Math.LN2, new WorkCounter());
      for (let draw = 0; draw < 12; draw++) {
        const [entries, noise] = [new Float64Array(height * dimensions), new Float64Array(height)];
        for (const each of [entries, noise]) random.fillComponents(each);
        const [sent, received] = [code.read(random), noise.slice()];
        addReceived(constellation, entries, sent, Math.sqrt(snr), received);
        detector.setChannel({ height, entries, filled: new Int32Array(dimensions).fill(height) });
        const [best] = rankSymbols(constellation, entries, received, snr, Math.LN2);
        expect(detector.decide(sent, noise)).toBe(best.symbol);
        if (best.symbol !== sent) mistakes++;
      }
    }
  expect(mistakes).toBeGreaterThan(10);
});
