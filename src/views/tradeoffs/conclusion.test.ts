import { expect, test } from 'vitest';
import { needOf } from '../../runs/tradeoffs/need';
import { defaultDisplay } from '../../settings/display';
import { scenario } from '../../settings/presets';
import { verdictOn } from '../tour/steps/verdict';
import { budgetCells } from './budgetCells';
import { joulesConclusion, radiatedConclusion } from './conclusion';

function candidate(scheme, antennas, rfChains, db) {
  const load = { rfChains, meanAntennasOn: 1, peakToAverage: 1, needsModulator: scheme === 'sm' };
  const simulated = { reading: { value: db, low: db, high: db }, isRough: false };
  return { settings: scenario({ scheme, order: 4 }), antennas, rate: 4, bitsPerPeriod: 4, load, simulated };
}

const [sm, shaped, gssk] = [
  candidate('sm', 4, 1, -3),
  candidate('ee-hssk', 3, 3, -2),
  candidate('gssk', 2, 2, 0),
];
const need = needOf(scenario({ noise: 'textbook' }), { ...defaultDisplay, 'need-nt': 4, 'need-rf': 3 });
const searchState = { need, candidates: [sm, shaped, gssk] };
const spaced = (text) => text.replaceAll('\u00A0', ' ');

test('each cell has the winner of all the schemes shown, and EE-HSSK’s gap to it', () => {
  const column = (hidden) =>
    budgetCells(need, searchState.candidates, hidden)
      .filter(({ rfChains, antennas }) => rfChains === Math.min(3, antennas))
      .map(({ winner, shaped: own }) => [winner.settings.scheme, own?.gapDb]);
  expect(column([])).toEqual([
    ['gssk', undefined],
    ['ee-hssk', 0],
    ['sm', 1],
  ]);
  expect(column(['sm']).at(-1)).toEqual(['ee-hssk', 0]);
});

test('the headline names the winner, hidden or not, and EE-HSSK’s gap', () => {
  expect(spaced(radiatedConclusion(searchState.candidates, searchState, ['sm'], true))).toBe(
    'Best is *SM with QPSK* on 4 antennas and 1 RF chain (hidden in the plots), needing $E_b/N_0$ = *−3.00 dB*; EE-HSSK needs *1.0 dB more*.',
  );
});

// At 120 dB the amplifiers take 10.01 nJ at 0 dB. The circuits take 35, 40 and 42.5 nJ for GSSK, EE-HSSK and SM.
// So EE-HSSK passes GSSK at 121.3 dB, SM passes GSSK at 121.8 dB, and SM passes EE-HSSK at 122.8 dB.
test('by joules, it names the loss at which the winner changes', () => {
  expect(spaced(joulesConclusion([gssk], searchState, defaultDisplay, [], true))).toBe(
    'At 120 dB loss, the best is *GSSK* on 2 antennas and 2 RF chains, taking *45 nJ* a bit. Above *121 dB*, EE-HSSK wins on amplifiers.',
  );
});

test('the tour’s verdict says where EE-HSSK wins and where it does not', () => {
  expect(verdictOn(searchState, defaultDisplay).map(spaced)).toEqual([
    'EE-HSSK radiates 2.0 dB less than GSSK, and takes fewer joules from a loss of 121 dB on.',
    'At 120 dB it takes 46.3 nJ a bit, and GSSK only 45 nJ.',
    'It beats every scheme from 121 to 123 dB.',
  ]);
});
