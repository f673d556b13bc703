import { expect, test } from 'vitest';
import { comparisonOf } from '../../../settings/comparisons';
import { defaultDisplay } from '../../../settings/display';
import { headlineCurvesOf } from '../../../settings/headlineCurves';
import { scenario } from '../../../settings/presets';
import { fairChanges } from './fairness';
import { resultSentence, rivalSentence } from './sentences';

/** `dbs` are the readings of the design, of GSSK, and of the design at GSSK's rate. */
function said(change, dbs, { hasGssk = true, isDrawn = true, whyNone = null } = {}) {
  const settings = scenario(change);
  const curves = headlineCurvesOf(settings, hasGssk ? comparisonOf(settings, 'gssk') : null, true);
  const dbOf = (curve) => dbs[[curves.own, curves.baseline, curves.atEqualRate].indexOf(curve)];
  const readings = {
    of: (curve) => (whyNone ? null : { db: dbOf(curve), isRough: false }),
    whyNone: () => whyNone,
  };
  return resultSentence(curves, readings, 'SER', isDrawn).replaceAll('\u00A0', ' ');
}

test('one gap is given, at equal rate', () => {
  expect(said({ rf: 3 }, [-2.1, -0.7, -1.7])).toBe(
    'At equal rate, EE-HSSK needs *1.0 dB less* energy per bit than GSSK for SER. That is at 4 bits; the curve drawn carries 3.64.',
  );
});

test('GSSK is not quoted where it is not drawn, and a design that is not drawn says so', () => {
  const shaped = { scheme: 'qam', order: 64, shaping: 'energy', rate: 5 };
  expect(said(shaped, [3.456], { hasGssk: false })).toMatch(
    /^[^G]*needs \$E_b\/N_0\$ = \*3\.46 dB\* for SER, at 4\.97 bits\.$/,
  );
  expect(said({ scheme: 'hssk' }, [0, -1], { isDrawn: false })).toMatch(
    /^HSSK \(not drawn\) needs \*1\.0 dB more\*/,
  );
});

test('a gap that rounds to nothing, and a stopped run, are called that', () => {
  expect(said({ scheme: 'hssk' }, [0.01, 0])).toMatch(/the same\* energy per bit as GSSK/);
  expect(said({}, [], { whyNone: 'the simulation was stopped' })).toMatch(
    /no reading at SER\*: the simulation was stopped\.$/,
  );
});

test('the best rival’s sentence says what is unequal or unseen', () => {
  const rival = { name: 'SM', rate: 4.5, reading: { db: -3.2 }, isDrawn: false };
  expect(rivalSentence({ rate: 4 }, { db: -1.7 }, rival).replaceAll('\u00A0', ' ')).toBe(
    'It needs *1.5 dB more* than the best rival, SM, which carries 4.5 bits and is not drawn.',
  );
});

test('one change makes a comparison fair, and then none is offered', () => {
  const [settings, display] = [scenario({ rf: 3 }), { ...defaultDisplay, hide: ['sm', 'qam'] }];
  const change = fairChanges(settings, display, 'gsm');
  expect(change).toEqual({
    settings: { mapping: 'guaranteed', energy: 'frame' },
    display: { rivals: 'best', compare: ['gssk', 'hssk', 'ee-hssk', 'qam', 'sm', 'gsm'], hide: ['qam'] },
  });
  expect(
    fairChanges({ ...settings, ...change.settings }, { ...display, ...change.display }, 'gsm'),
  ).toBeNull();
});
