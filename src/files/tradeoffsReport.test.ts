import { expect, test } from 'vitest';
import { search } from '../../fixtures/search';
import { tradeoffsReport, tradeoffsTex } from './tradeoffsReport';

const QUICK = { errors: 30, 'need-nt': 4, 'need-rf': 2, nr: 4 };

test('one design under several names goes to the simplest, and is called the same', async () => {
  const { need, keys, ranking } = await search({ ...QUICK, rate: 2, 'need-rf': 1 });
  const rows = tradeoffsReport(need, keys, ranking).designs;
  const at = rows.findIndex(({ scheme }) => scheme === 'ssk');
  expect(rows.slice(at + 1, at + 4).map(({ scheme, note, needed }) => [scheme, note, needed])).toEqual(
    ['gssk', 'hssk', 'ee-hssk'].map((scheme) => [scheme, 'the same design as SSK', rows[at].needed]),
  );
});

test('with an ideal code, a row has its code rate, and settings that give it again', async () => {
  const { need, keys, ranking } = await search({ ...QUICK, rate: 1, 'need-code': 'ideal', coherence: 20 });
  const report = tradeoffsReport(need, keys, ranking);
  // Two pilots leave 18 periods of 20, so a symbol of 2 bits carries 20/18.
  expect(report.designs.find(({ scheme }) => scheme === 'alamouti')).toMatchObject({
    codeRate: expect.closeTo(20 / 18 / 2, 9),
    bitsPerPeriod: 1,
    settings: { order: 4, throughput: 1, traffic: 1, decoding: 'symbol' },
  });
  expect(tradeoffsTex(report, '', [])).toMatch(/Alamouti with QPSK.*code rate 0\.56/);
});

test('a list of designs that are only screened says so once', async () => {
  const { need, keys, searchState } = await search({ ...QUICK, rate: 3 });
  const all = searchState.candidates.map((best) => ({ scheme: best.settings.scheme, best, note: null }));
  const tex = tradeoffsTex(tradeoffsReport(need, keys, all), '', []);
  expect(tex.match(/\\approx \d/g).length).toBeGreaterThan(5);
  expect(tex.match(/estimate/g)).toHaveLength(1);
});
