import { polygonContains } from 'd3';
import { describe, expect, test } from 'vitest';
import { conditionsFor, curveSpec, design as designFor } from '../../../fixtures/helpers';
import { constellationOf } from '../alphabets/constellation';
import { priorCostPerBit } from '../conditions';
import { addReceived, rankSymbols } from '../detection/denseDetector';
import { operatingPoint } from '../operatingPoint';
import { drawGains } from './drawGains';
import { atFirstReceiver, gainOf, realColumns, termsOf } from './gains';
import { listSymbols } from './listedSymbols';
import { shortlist } from './neighbours';
import { snrWithVisibleErrors, symbolToShow } from './initialPicture';
import { planeThrough } from './plane';
import { drawNoises, receptionOf } from './reception';
import { decisionRegions } from './regions';

const FRAME = [
  [-1e3, -1e3],
  [1e3, -1e3],
  [1e3, 1e3],
  [-1e3, 1e3],
];

function send(change, { snr = 1, symbol = null, arrivals = 300, moved = [] } = {}) {
  const [design, conditions] = [designFor(change), conditionsFor(change)];
  const symbols = listSymbols(design);
  const sending = {
    design,
    gains: drawGains(conditions, operatingPoint(design, conditions, 0), design.txAntennas, 1, 1, moved),
    snr,
    costPerBit: priorCostPerBit(conditions),
    symbols,
    sent: symbols[symbolToShow(design, symbol)],
    noises: drawNoises(arrivals, conditions.rxAntennas, 1, 1),
  };
  return { ...sending, ...receptionOf(sending) };
}

/** The dense detector's ranking of the whole alphabet, for one noise. */
function rankAll({ design, gains, snr, costPerBit, sent }, noise) {
  const constellation = constellationOf(design);
  const columns = (matrix) => realColumns(matrix, gains.rxAntennas, constellation.parts);
  const received = noise.slice();
  addReceived(constellation, columns(gains.actual), sent.symbol, Math.sqrt(snr), received);
  return rankSymbols(constellation, columns(gains.estimatedChannel), received, snr, costPerBit);
}

describe.each([
  [{ rf: 3 }, 0.6],
  [{ rf: 3, detector: 'ml' }, 0.6],
  [{ rf: 3, nr: 1 }, 20],
  [{ rf: 3, nr: 3, csi: 0.2, rice: 2, txcorr: 0.5, rxcorr: 0.7 }, 3],
  [{ scheme: 'qam', nr: 2 }, 0.3],
  [{ scheme: 'qam', order: 4, streams: 2, nr: 1, csi: 0.1 }, 1],
  [{ scheme: 'sm', nt: 4, order: 4 }, 0.3],
])('%j', (change, snr) => {
  const picture = send(change, { snr });
  const drawn = picture.points.map(({ symbol }) => symbol);

  test('an arrival lands in the region of the dense detector’s choice among the drawn symbols', () => {
    const regions = decisionRegions(picture.points, FRAME);
    const winners = picture.arrivals.map(({ at, decided, verdict }, i) => {
      const ranked = rankAll(picture, picture.noises[i]).map(({ symbol }) => symbol);
      const winner = ranked.find((symbol) => drawn.includes(symbol));
      expect(drawn.filter((_, j) => regions[j].length > 0 && polygonContains(regions[j], at))).toEqual([
        winner,
      ]);
      expect(decided).toBe(ranked[0]);
      expect(verdict).toBe(decided === drawn[0] ? 'right' : decided === winner ? 'wrong' : 'hidden');
      return winner;
    });
    expect(new Set(winners).size).toBeGreaterThan(1);
  });

  test('the competitors are those of least (d² + L)/d', () => {
    const known = { ...picture, gains: { ...picture.gains, actual: picture.gains.estimatedChannel } };
    const all = rankAll(known, new Float64Array(2 * picture.gains.rxAntennas));
    const own = all.find(({ symbol }) => symbol === drawn[0]);
    const margin = ({ distance, prior }) => (distance + prior - own.prior) / Math.sqrt(distance);
    const least = all
      .filter((each) => each !== own)
      .map(margin)
      .toSorted((a, b) => a - b);
    for (const i of [0, 1])
      expect(margin(all.find(({ symbol }) => symbol === drawn[i + 1]))).toBeCloseTo(least[i], 9);
  });
});

test('two symbols 2 apart are mistaken with probability Q(√2)', () => {
  // Each axis has noise of variance ½, and the boundary is 1 away: Q(1/√½) = erfc(1)/2.
  const moved = [
    [0, 1, 0],
    [1, -1, 0],
  ];
  const { arrivals } = send({ scheme: 'ssk', nt: 2, nr: 1, rate: 1 }, { arrivals: 20_000, moved });
  const share = arrivals.filter(({ verdict }) => verdict === 'wrong').length / arrivals.length;
  expect(Math.abs(share - 0.0786496)).toBeLessThan(4 * Math.sqrt((0.0786 * 0.9214) / 20_000));
});

test('and so they are at four receivers, in the plane that one competitor leaves open', () => {
  const change = { scheme: 'ssk', nt: 2, nr: 4, rate: 1 };
  const { actual } = send(change).gains;
  const squared = actual.slice(0, 8).reduce((sum, part, row) => sum + (part - actual[8 + row]) ** 2, 0);
  const { arrivals, points } = send(change, { arrivals: 20_000, snr: 4 / squared });
  expect(points[1].at[0]).toBeCloseTo(2, 9);
  expect(arrivals.filter(({ at: [x] }) => x > 1).length / 20_000).toBeCloseTo(0.0786496, 2);
  expect(arrivals.reduce((sum, { at: [, y] }) => sum + y * y, 0) / 20_000).toBeCloseTo(0.5, 1);
});

test('three points in line still get two axes', () => {
  const along = (t) => Float64Array.of(t, 0, 0, 0);
  expect(planeThrough(along(1), [along(3), along(-2)])(Float64Array.of(4, 5, 6, 7))).toEqual([3, 5]);
});

test('a point is the sum of its antennas’ gains, and moves only with those', () => {
  const change = { nt: 5, rf: 3, rate: 3, nr: 1 };
  const moved = [
    [0, 1, 0],
    [1, 0, 2],
    [2, -3, 0.5],
  ];
  const [before, after] = [send(change), send(change, { moved, symbol: 5 })];
  expect(termsOf(after.sent.signal, after.gains)).toEqual([
    [1, 0],
    [0, 2],
    [-3, 0.5],
  ]);
  expect(after.points[0].at).toEqual([-2, 2.5]);
  const fourth = ({ points }) => points.find(({ symbol }) => symbol === 4).at;
  expect(fourth(after)).toEqual(fourth(before));
});

test('a complex point is turned by its gain', () => {
  const { points, sent, gains } = send({ scheme: 'qam', order: 4, nr: 1 }, { moved: [[0, 0, 1]] });
  const [i, q] = sent.signal.points[0];
  expect(points[0].at).toEqual([-q, i]);
  expect(termsOf(sent.signal, gains)).toEqual([[-q, i]]);
});

test('the first receiver keeps its gains when others are added', () => {
  expect(atFirstReceiver(send({ nr: 5, csi: 0.1 }).gains)).toEqual(send({ nr: 1, csi: 0.1 }).gains);
});

test('correlated receivers are drawn as antennas: each has unit power, and neighbours correlate by r', () => {
  const conditions = conditionsFor({ nr: 2, rxcorr: 0.8 });
  let [power, product] = [0, 0];
  for (let draw = 0; draw < 30; draw++) {
    const gains = drawGains(conditions, { estimationError: 0, shrinkage: 1 }, 64, 1, draw);
    for (let antenna = 0; antenna < 64; antenna++) {
      const [[a, b], [c, d]] = [gainOf(gains, antenna, 0), gainOf(gains, antenna, 1)];
      [power, product] = [power + (a * a + b * b) / 1920, product + (a * c + b * d) / 1920];
    }
  }
  expect(Math.abs(power - 1)).toBeLessThan(0.09);
  expect(Math.abs(product - 0.8)).toBeLessThan(0.09);
});

test('the shortlist of a large alphabet leads with the nearest of all its symbols', () => {
  const change = { scheme: 'hssk', nt: 14, rate: 13, nr: 2 };
  const picture = send(change, { arrivals: 1 });
  const competitors = shortlist(curveSpec(change).scheme, picture.sent, picture);
  const nearest = rankAll(picture, new Float64Array(4))
    .slice(1, 11)
    .map(({ symbol }) => symbol);
  expect(competitors.slice(0, 10).map(({ symbol }) => symbol)).toEqual(nearest);
  expect(Math.max(...nearest)).toBeGreaterThan(2048);
});

test('2^63 symbols are drawn from the likeliest', () => {
  const { points, symbols } = send({ nt: 64, rate: 40 }, { symbol: 65_535, arrivals: 5 });
  expect([symbols.length, points.length, points[0].symbol]).toEqual([2048, 3, 64]);
});

test('the picture’s own energy shows a few errors on any channel', () => {
  for (const channel of [{}, { rice: 5.5, txcorr: 0.5 }, { txcorr: 0.9 }]) {
    const change = { rf: 3, ...channel };
    const snr = snrWithVisibleErrors(designFor(change), conditionsFor(change), 7);
    const wrong = send(change, { snr }).arrivals.filter(({ verdict }) => verdict !== 'right').length;
    expect(wrong / 300, JSON.stringify(channel)).toBeLessThan(0.15);
  }
});
