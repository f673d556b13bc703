import { describe, expect, test } from 'vitest';
import { design, expectAgreement, sigmaOf, simulate, titled } from '../../../fixtures/helpers';
import reference from '../../../fixtures/reference.json';
import { parseComplex, parseSymbols, writeSymbols } from './parseSymbols';
import { tableOf } from './table';

const rows = (change) => tableOf(design(change)).map(({ bits, symbol }) => `${bits} ${symbol}`);
const copyOf = (change) => ({ scheme: 'custom', symbols: writeSymbols(design(change)) });

test.each(titled(reference.alphabets))(
  'the reference alphabet %s',
  async (_, { settings, expect: rates, rate, power }) => {
    expect(design(settings)).toMatchObject({
      rate: expect.closeTo(rate, 6),
      power: expect.closeTo(power, 6),
    });
    const [point] = await simulate({ ...settings, errors: 3000 });
    for (const [metric, expected] of Object.entries(rates)) expectAgreement(point[metric], expected, metric);
  },
);

test('GSM takes the set first, then the points from the lowest antenna up', () => {
  const table = rows({ scheme: 'gsm', nt: 4, streams: 2, order: 2 });
  expect([table.length, table[1], table[14]]).toEqual([16, '0001 0 0 1+0j -1+0j', '1110 0 -1+0j 1+0j 0']);
});

test('QSM takes the in-phase antenna, the quadrature antenna, then the point', () => {
  const change = { scheme: 'qsm', nt: 2, order: 4 };
  expect([2, 6, 9].map((symbol) => rows(change)[symbol])).toEqual([
    '0010 0 1-1j',
    '0110 0-1j 1+0j',
    '1001 -1+0j 0+1j',
  ]);
  expect(design(change).groups.map(({ weight, count }) => [weight, count])).toEqual([
    [1, 4n],
    [2, 8n],
    [1, 4n],
  ]);
  expect(design(change).rfChains).toBe(2);
});

describe('a custom alphabet', () => {
  test('keeps its order, and gives the shorter codewords first', () => {
    expect(rows({ scheme: 'custom', symbols: '111,000,001' })).toEqual(['0 111', '10 000', '11 001']);
  });

  test.each([
    { scheme: 'gssk', ebn0: -3 },
    { scheme: 'sm', nt: 4, order: 4, ebn0: 2 },
    { scheme: 'qam', order: 8, streams: 2, nr: 3, ebn0: 5 },
  ])('pasted from %j, gives that scheme’s error rates', async (change) => {
    const [[own], [pasted]] = await Promise.all(
      [change, { ...change, ...copyOf(change) }].map((each) => simulate({ ...each, errors: 2000 })),
    );
    expect(pasted.unionBound / own.unionBound).toBeCloseTo(1, 9);
    for (const metric of ['ser', 'fer', 'ber'])
      expectAgreement(pasted[metric], { value: own[metric].value, sigma: sigmaOf(own[metric]) });
  });

  test.each([{}, { shaping: 'energy', rate: 2 }, { shaping: 'energy', rate: 2, mapping: 'guaranteed' }])(
    'changes no error rate when it is scaled, with %j',
    async (change) => {
      const at = (scale) =>
        [1, -1, 2.3, -2.9, 4, -5].map((level, i) => `${level * scale}:${(i % 2) * scale}j`).join();
      const [plain, ...scaled] = await Promise.all(
        [1, 1e-4, 3e5].map(
          async (scale) =>
            (await simulate({ ...change, scheme: 'custom', symbols: at(scale), ebn0: 8, errors: 1000 }))[0],
        ),
      );
      for (const point of scaled) {
        expect(point.unionBound / plain.unionBound).toBeCloseTo(1, 6);
        expectAgreement(point.ser, { value: plain.ser.value, sigma: sigmaOf(plain.ser) });
      }
    },
  );

  test.each(['huffman', 'guaranteed'])(
    'shaped, a copy of EE-HSSK is the same design under the %s mapping',
    (mapping) => {
      const change = { rf: 3, mapping };
      // The guaranteed mapping leaves words unsent, and the optimum depends on them all.
      expect(rows({ ...change, ...copyOf({ rf: 3 }), shaping: 'energy' })).toEqual(rows(change));
    },
  );

  test.each([
    ['0.3+0.4j', [0.3, 0.4]],
    ['-j', [0, -1]],
    ['1e-3-2.i', [0.001, -2]],
    ['12j', [0, 12]],
    ['1+', null],
    ['', null],
  ])('reads the entry "%s"', (text, point) => {
    expect(parseComplex(text)).toEqual(point);
  });

  test.each(
    [
      ['01,10,01', 'row 3 is the same symbol as row 1'],
      ['1:0,1.0:-0j', 'row 2 is the same symbol as row 1'],
      ['011,10', 'row 2 is 2 long, but row 1 is 3 long'],
      ['011,012', 'row 2 has "012"'],
      ['1:x,0:1', 'row 1 has "x"'],
      ['0101', 'row 1 is the only symbol'],
      ['0:0,0:0j', 'no row has any energy'],
      [`${'1'.repeat(65)},${'0'.repeat(65)}`, 'row 1 has 65 entries'],
      [Array.from({ length: 4097 }, (_, i) => i + 2).join(), 'row 4,097 is past the limit of 4,096 symbols'],
    ].map(([text, cause]) => [cause, text]),
  )('is refused where %s', (cause, text) => {
    expect(() => parseSymbols(text)).toThrow(cause);
  });
});

describe('shaping by energy', () => {
  test('takes energies within 1e-4 as one class, in the order given', () => {
    const change = { scheme: 'custom', symbols: '2,1,0.7071+0.7071j,0', shaping: 'energy', rate: 1.7 };
    expect(design(change).shaping.spectrum.map(({ count }) => count)).toEqual([1n, 2n, 1n]);
    expect(tableOf(design(change)).map(({ symbol }) => symbol)).toEqual([
      '0',
      '1+0j',
      '0.7071+0.7071j',
      '2+0j',
    ]);
  });

  test('limits the mean energy: 16-QAM at power 2 is its four inner points', () => {
    expect(design({ scheme: 'qam', shaping: 'energy', power: 2 })).toMatchObject({
      rate: 2,
      power: 2,
      size: 4n,
    });
  });

  test('is ignored by the on-off schemes, and refused past 4,096 symbols', () => {
    expect(rows({ scheme: 'gssk', shaping: 'energy' })).toEqual(rows({ scheme: 'gssk' }));
    expect(() => design({ scheme: 'qam', streams: 4, shaping: 'energy' })).toThrow(
      'at most 4,096 symbols, and there are 65,536',
    );
  });
});
