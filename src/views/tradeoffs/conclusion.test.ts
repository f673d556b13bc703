import { expect, test } from 'vitest';
import { workedJoules } from '../../runs/tradeoffs/joulesParts';
import { needOf } from '../../runs/tradeoffs/need';
import { defaultDisplay } from '../../settings/display';
import { scenario } from '../../settings/presets';
import { verdictOn } from '../tour/steps/verdict';
import { budgetCells } from './budgetCells';
import { joulesConclusion, radiatedConclusion } from './conclusion';

function candidate(scheme, antennas, rfChains, db) {
  const load = {
    rfChains,
    meanAntennasOn: 1,
    peakToAverage: 1,
    modulators: scheme === 'sm' ? 'each' : 'none',
    switchStages: 0,
  };
  const simulated = { reading: { value: db, low: db, high: db }, isRough: false };
  return {
    settings: scenario({ scheme, order: 4 }),
    antennas,
    rate: 4,
    bitsPerPeriod: 4,
    receivers: 7,
    load,
    simulated,
  };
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
    'Best is *SM with QPSK* on 4 antennas and 1 RF chain (hidden in the plots), needing $E_b/N_0$ = *−3.00 dB*. It leads EE-HSSK by *1.0 dB*.',
  );
});

// At 120 dB the amplifiers take 10.01 nJ at 0 dB. The circuits take 35, 40 and 42.5 nJ for GSSK, EE-HSSK and SM.
// So EE-HSSK passes GSSK at 121.3 dB, SM passes GSSK at 121.8 dB, and SM passes EE-HSSK at 122.8 dB.
test('by joules, it names the loss at which the winner changes', () => {
  expect(spaced(joulesConclusion([gssk, shaped], searchState, defaultDisplay, [], true))).toBe(
    'At 120 dB loss, the best is *GSSK* on 2 antennas and 2 RF chains, taking *45 nJ* a bit. It leads EE-HSSK by *2.8%*. Above *121 dB*, EE-HSSK wins on amplifiers.',
  );
});

test('a tie is called one, and a lead within the margins is not called', () => {
  const said = (other) => spaced(radiatedConclusion([sm, other], searchState, [], true));
  expect(said(candidate('qsm', 4, 2, -3.03))).toContain('It *ties* with QSM.');
  const near = candidate('qsm', 4, 2, -2.9);
  near.simulated.reading.high += 0.15;
  expect(said(near)).toContain('Its lead over QSM is *too small to call*.');
});

test('a bar can be worked out from its words', () => {
  const switched = { ...sm, load: { ...sm.load, switchStages: 2, peakToAverage: 1.8 } };
  const keys = { ...defaultDisplay, 'receiver-power': 0.02, 'switch-loss': 0.5 };
  // 4.004e-21 × 10^11.8 × 1.8 / 0.4 is 11.37 nJ.
  expect(Object.values(workedJoules(switched, need, keys)).map(spaced)).toEqual([
    '310 mW ÷ (4 bits × 1 MHz) = 77.5 nJ',
    '4×10⁻²¹ J raised by (−3.00 + 120 + 1) dB × 1.8 ÷ 0.4 = 11.4 nJ',
  ]);
});

test('the tour’s verdict gives the bars’ own figures, and blames the part that is longer', () => {
  expect(verdictOn({ need, keys: defaultDisplay, designs: [gssk, shaped, sm] }).map(spaced)).toEqual([
    'For 4 bits at a loss of 120 dB, GSSK takes the least: 45 nJ a bit. EE-HSSK takes 46.3 nJ: its circuits take 5 nJ more, and its amplifiers 3.7 nJ less.',
  ]);
});
