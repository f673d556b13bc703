import { expect, test } from 'vitest';
import { simulate } from '../../../fixtures/helpers';
import reference from '../../../fixtures/reference.json';

const METRICS = ['ser', 'fer', 'ferArq', 'ber'];

test.each(['count', 'rare'])(
  'over 200 seeds, the intervals of %s cover the reference 90 to 99 times in 100',
  async (method) => {
    const { settings, expect: expected } = reference.countable[0];
    const points = [];
    for (let seed = 1; seed <= 200; seed++) points.push(...(await simulate({ ...settings, method, seed })));
    for (const metric of METRICS) {
      const { value } = expected[metric];
      const covered = points.filter(
        (point) => point[metric].low <= value && value <= point[metric].high,
      ).length;
      expect(covered, metric).toBeGreaterThanOrEqual(180);
      expect(covered, metric).toBeLessThanOrEqual(198);
    }
  },
);
