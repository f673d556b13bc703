import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';
import { design } from '../../fixtures/helpers';
import { TreeRow } from './TreeRow';

test('a folded row gives its weights and lengths in full', () => {
  // C(64, 11) is under 2⁴¹, and C(64, 12) above it.
  const gssk = design({ scheme: 'gssk', nt: 64, rate: 41 });
  const row = { path: '0', leaves: 2n ** 40n, firstSymbol: 0n, lastSymbol: 2n ** 40n - 1n, isUniform: true };
  const columns = { antennas: 0, antennaWidth: 100, bits: 300, comparison: null, width: 400 };
  const markup = renderToStaticMarkup(
    createElement(TreeRow, { design: gssk, row, x: 0, pitch: 16, columns }),
  );
  expect(markup).toMatch(/> weight 12<.*>41 bits</);
});
