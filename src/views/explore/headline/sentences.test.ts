import { expect, test } from 'vitest';
import { resultSentence } from './sentences';

const curve = (name, value, more) => ({
  name,
  rate: 4,
  reading: value === null ? null : { value, isRough: false },
  ...more,
});
const [own, gssk, qam, sm] = [
  curve('EE-HSSK', 1.38, { rate: 4.008 }),
  curve('GSSK', 2.29),
  curve('QAM', 1.66),
  curve('SM', -0.2),
];
const onFloor = curve('EE-HSSK', null, { whyNone: 'the level lies under the error floor' });

test.each([
  [
    own,
    [gssk, qam, sm],
    'For G, EE-HSSK needs *0.9 dB less* energy per bit than GSSK, and *1.6 dB more* than SM.',
  ],
  [own, [gssk, curve('QAM', 5)], 'For G, EE-HSSK needs *0.9 dB less* energy per bit than GSSK.'],
  [own, [curve('SM', 1.4)], 'For G, EE-HSSK needs *about the same* energy per bit as SM.'],
  [
    { ...own, rate: 3.6367 },
    [gssk],
    'For G, EE-HSSK (3.64 bits) needs *0.9 dB less* energy per bit than GSSK (4 bits).',
  ],
  [own, [curve('SM', null)], 'For G, EE-HSSK needs $E_b/N_0$ = *1.38 dB*.'],
  [{ ...own, reading: { value: 1.38, isRough: true } }, [], 'For G, EE-HSSK needs $E_b/N_0$ ≈ *1.4 dB*.'],
  [curve('EE-HSSK', null), [sm], 'For G, EE-HSSK needs *… dB*.'],
  [
    onFloor,
    [qam, sm],
    'EE-HSSK has *no reading at G*: the level lies under the error floor. SM needs the least, $E_b/N_0$ = *−0.20 dB*.',
  ],
  [null, [sm], 'For G, SM needs $E_b/N_0$ = *−0.20 dB*.'],
])('the headline, case %#', (design, others, sentence) => {
  const baseline = others.find((each) => each === gssk) ?? null;
  expect(resultSentence({ own: design, baseline, others }, 'G')).toBe(sentence);
});
