import { expect, test } from 'vitest';
import { simulate } from '../../../fixtures/helpers';
import reference from '../../../fixtures/reference.json';

const METRICS = ['ser', 'fer', 'ferArq', 'ber'];
/** The median relative width of a rare point's intervals in release 1.0.0, at the same settings. */
const RELEASED_WIDTHS = { ser: 0.221, fer: 0.224, ferArq: 0.262, ber: 0.397 };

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
      const widths = points.map((point) => (point[metric].high - point[metric].low) / point[metric].value);
      if (method === 'rare')
        expect(widths.toSorted((a, b) => a - b)[100], metric).toBeLessThan(1.2 * RELEASED_WIDTHS[metric]);
    }
  },
);
