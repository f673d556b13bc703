import { expect, test } from 'vitest';
import { localCache, never } from '../../fixtures/helpers';
import { questionOf } from '../runs/sweep/question';
import { runSweep } from '../runs/sweep/runSweep';
import { defaultDisplay } from '../settings/display';
import { scenario } from '../settings/presets';
import { sweepReport, sweepRows } from './sweepReport';

test('the report of an interrupted sweep marks only its unfinished points', async () => {
  const resultCache = localCache();
  const settings = scenario({ method: 'count', errors: 10 });
  const keys = { measure: 'error', vary: 'nr', values: '1,7', 'sweep-ebn0': 15 };
  const question = questionOf({ ...defaultDisplay, ...keys }, settings);
  const request = { question, designs: [{ settings }], budgets: [Infinity] };
  // One receiver soon has its errors, and any work after that is for the seven that see none.
  const { curves } = await runSweep(resultCache, request, never, () => {
    resultCache.monitor.onWork = () => (resultCache.monitor.isInterrupted = true);
  });
  const report = sweepReport(question, curves[0], true);
  expect(Object.keys(report.points[0])).toEqual(['x', 'rate', 'power', 'result', 'note']);
  expect(report.points[1]).toMatchObject({ stopped: 'interrupted', result: { value: null, low: 0 } });
  expect(sweepRows(report).map(({ stopped }) => stopped)).toEqual([null, 'interrupted']);
});
