import { curveSpecOf, type CurveSpec } from '../../settings/curve';
import { scientific } from '../../settings/format';
import { ARQ_NOTE, METRIC_INITIALS, METRIC_NAMES } from '../../settings/metricNames';
import type { WorkContext } from '../workContext';
import { WHY_NO_READING } from '../goal';
import { isUnfinished, type Point } from '../point';
import { noResult, type MeasureDefinition } from './measure';
import { atEbN0Text } from './words';

async function pointsAt(
  { resultCache, signal, budget }: WorkContext,
  curve: CurveSpec,
  ebN0s: readonly number[],
): Promise<Point[]> {
  if (resultCache.monitor.isInterrupted) return [];
  const run = resultCache.prepare(curve, await resultCache.estimate(curve, signal), ebN0s);
  await run.finish(resultCache.pool, signal, budget * ebN0s.length);
  return run.points;
}

export const error: MeasureDefinition = {
  name: 'Error rate',
  reads: () => ['metric', 'sweep-ebn0'],
  async compute(context, settings, { metric, ebN0s, 'sweep-ebn0': ebN0Db }) {
    const curve = curveSpecOf(settings);
    // The points of one curve run together, so that counting stops at the first that sees no error.
    const points = await context.memoise(`error ${ebN0s.join()} ${curve.key}`, () =>
      pointsAt(context, curve, ebN0s),
    );
    const point = points.find(({ ebn0 }) => ebn0 === ebN0Db);
    if (!point)
      return noResult(
        WHY_NO_READING[context.resultCache.monitor.isInterrupted ? 'interrupted' : 'unseen'],
        true,
      );
    if (point.stopped === 'interrupted' && point.frames === 0)
      return noResult(WHY_NO_READING.interrupted, true);
    if (point.stopped === 'hard') return noResult(WHY_NO_READING.hard);
    const result = point[metric];
    if (!result) return noResult(WHY_NO_READING.coded);
    const note = result.value === null ? 'no error was seen, so there is only an upper bound' : null;
    return { result, note, isRough: isUnfinished(point) };
  },
  better: 'less',
  scale: 'decades',
  axisLabel: ({ metric }) => METRIC_NAMES[metric],
  write: (value, more = 0) => (value === 0 ? '0' : scientific(value, 2 + more)),
  print: (value, more = 0) => value.toExponential(2 + more),
  words: ({ metric }) => ['', `has ${METRIC_INITIALS[metric]}`],
  explain: (context, noise) => [atEbN0Text(context, noise), context.metric === 'ferArq' && ARQ_NOTE],
};
