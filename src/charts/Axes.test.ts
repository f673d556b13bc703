import { expect, test } from 'vitest';
import { labelLines } from './Axes';

test('a label breaks at its last comma, and only where it is too long', () => {
  const label = '$E_b/N_0$ (dB), noise variance $N_0$, for SER 10⁻³';
  expect(labelLines(label, 400)).toEqual([label]);
  expect(labelLines(label, 220)).toEqual(['$E_b/N_0$ (dB), noise variance $N_0$,', 'for SER 10⁻³']);
  expect(labelLines('Symbol error rate', 20)).toEqual(['Symbol error rate']);
});
