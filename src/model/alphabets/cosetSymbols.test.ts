import fc from 'fast-check';
import { expect, test } from 'vitest';
import { design, hasDesign } from '../../../fixtures/helpers';
import { Random } from '../random/random';
import { streamsOf } from '../random/seed';
import { tableOf } from '../schemes/table';
import { codewordAt } from '../shaping/symbolGroups';
import { CosetGroups } from './cosetGroups';
import { CosetSymbols } from './cosetSymbols';
import { GridSymbols } from './gridSymbols';
import { BitReader } from './prefixCode';

const symbolsOf = (built) => new CosetSymbols(new CosetGroups(built, built.rule.coset));
const read = (symbols, bits) => symbols.read(new BitReader(Array.from(bits, Number)));

function vectorOf(symbols, symbol) {
  const vector = new Float64Array(symbols.dimensions);
  symbols.addTo(symbol, 1, vector);
  return vector;
}

function bitsOf(symbols, symbol) {
  const bits = new Uint8Array(symbols.length(symbol));
  symbols.write(symbol, bits, 0);
  return bits.join('');
}

/** The codeword of a symbol that is known only by its word, as a decision is. */
function labelByWord(symbols, symbol) {
  const word = symbols.wordOf(symbol);
  const group = symbols.groups.groupOf(word, vectorOf(symbols, symbol).filter(Boolean).length);
  return bitsOf(symbols, symbols.symbolOf(word, group));
}

test('rank and unrank give the listed table, both ways', () => {
  const changes = fc
    .record({
      scheme: fc.constantFrom('ssk', 'gssk', 'hssk', 'ee-hssk', 'ee-hssk'),
      nt: fc.oneof(fc.integer({ min: 2, max: 12 }), fc.constantFrom(33, 64)),
      rf: fc.integer({ min: 1, max: 12 }),
      dmin: fc.integer({ min: 1, max: 4 }),
      rate: fc.integer({ min: 4, max: 36 }).map((quarters) => quarters / 4),
      mapping: fc.constantFrom('huffman', 'geometric', 'guaranteed'),
      code: fc.constantFrom('paper', 'best'),
    })
    .filter((change) => hasDesign(change) && design(change).size < 1500 && design(change).rule !== null);
  fc.assert(
    fc.property(changes, (change) => {
      const [symbols, table] = [symbolsOf(design(change)), tableOf(design(change))];
      const found = table.map(({ bits }) => {
        const symbol = read(symbols, bits);
        return {
          bits: labelByWord(symbols, symbol),
          symbol: vectorOf(symbols, symbol).toReversed().join(''),
        };
      });
      expect(found).toEqual(table);
    }),
    { seed: 3, numRuns: 80 },
  );
});

test.each([1, 2, 3, 4])('on 64 antennas at distance %i, any codeword comes back from its word', (dmin) => {
  const built = design({ nt: 64, dmin, rate: 45 });
  const [symbols, random] = [symbolsOf(built), new Random(streamsOf('ranks')(dmin))];
  for (const index of [0n, built.size - 1n, ...Array.from({ length: 200 }, () => random.below(built.size))]) {
    const bits = codewordAt(built.lengths, index);
    expect(labelByWord(symbols, read(symbols, bits))).toBe(bits);
  }
});

test('the last of 2^64 − 1 symbols has every antenna on', () => {
  const built = design({ nt: 64, dmin: 1, rate: 63 });
  const symbols = symbolsOf(built);
  expect(built.size).toBe(2n ** 64n - 1n);
  expect(vectorOf(symbols, read(symbols, '1'.repeat(symbols.longest))).join('')).toBe('1'.repeat(64));
});

test.each([
  [2, 3],
  [8, 2],
  [16, 2],
])('%i-QAM on %i antennas has the listed table’s points and bits', (order, streams) => {
  const [built, symbols] = [design({ scheme: 'qam', order, streams }), new GridSymbols(order, streams)];
  built.signals(Number(built.size)).forEach(({ points }, index) => {
    const bits = codewordAt(built.lengths, BigInt(index));
    const symbol = read(symbols, bits);
    expect([bitsOf(symbols, symbol), ...vectorOf(symbols, symbol)]).toEqual([
      bits,
      ...points.flatMap((point) => point.slice(0, symbols.parts)),
    ]);
  });
});
