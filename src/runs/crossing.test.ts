import { expect, test } from 'vitest';
import { curveSpec, localContext, simulate } from '../../fixtures/helpers';
import { findCrossing } from './crossing';

test('the search for a coded reading spends nothing far past its level', async () => {
  const context = localContext();
  const curve = curveSpec({ scheme: 'qam', nr: 4, fec: 'conv', errors: 30 });
  const { reading, isRough } = await findCrossing(context.withBudget(2e8), curve, {
    metric: 'ber',
    level: 1e-2,
  });
  const [point] = await simulate({ scheme: 'qam', nr: 4, fec: 'conv', errors: 100, ebn0: reading.value });
  expect(isRough).toBe(false);
  expect(Math.abs(Math.log10(point.ber.value) + 2)).toBeLessThan(0.3);
});
