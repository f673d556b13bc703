import { expect, test } from 'vitest';
import { localCache, never } from '../../../fixtures/helpers';
import { claimsCsv, claimsTex } from '../../files/claimFiles';
import { walkDown } from '../../model/replay/walk';
import { distanceCost } from '../../runs/distanceCost';
import { designOf } from '../../settings/feasibility';
import { presets, scenario } from '../../settings/presets';

test('bits walk down the tree of Table III, and start again at each leaf', () => {
  const design = designOf(presets.huffman.settings);
  const sent = [
    { bits: '101', symbol: 3 },
    { bits: '00', symbol: 0 },
  ];
  expect(walkDown(design, '10')).toEqual({ sent: [], path: '10', isOnLeaf: false });
  expect(walkDown(design, '10100')).toEqual({ sent, path: '00', isOnLeaf: true });
  expect(walkDown(design, '10100111')).toEqual({ sent, path: '111', isOnLeaf: false });
});

// An independent model gives −0.33 and 0.03 dB. The 16 symbols have mean weights of 34/16 and 56/16.
test.each([
  [2, -0.33, 34 / 16],
  [3, 0.03, 56 / 16],
])(
  'HSSK at distance %i needs %f dB for each bit, shared among its antennas',
  async (dmin, perBitDb, power) => {
    const cost = await distanceCost(localCache(), scenario({ scheme: 'hssk', dmin }), 1e-3, never);
    expect(Math.abs(cost.perBitDb - perBitDb)).toBeLessThan(0.2);
    expect(10 ** ((cost.perBitDb - cost.perAntennaDb) / 10)).toBeCloseTo(power / 4, 6);
  },
);

test('the claims export with one number to a cell', () => {
  const cases = [
    { name: '7×7', value: -0.25, holds: true },
    { name: '10×10', value: 6, holds: false },
  ];
  const claims = [{ says: 'At $d_min$ = 2, it holds', test: 'within 5%', measure: '$β$', cases }];
  expect(claimsCsv(claims, 'https://example.org/').split('\r\n')).toEqual([
    'claim,test,case,value,measure,holds,link',
    '"At d_min = 2, it holds",within 5%,7×7,-0.25,β,true,https://example.org/',
    '"At d_min = 2, it holds",within 5%,10×10,6,β,false,',
    '',
  ]);
  const tex = claimsTex(claims, []);
  expect(tex).toContain('\\textbf{At $d_{\\mathrm{min}}$ = 2{,} it holds} (within 5\\%)');
  expect(tex).toContain('& \\hfill $-0.25$ & $\\ensuremath{\\beta}$ & yes \\\\');
});
