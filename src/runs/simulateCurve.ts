import type { CurveSpec } from '../settings/curve';
import { defaultDisplay } from '../settings/display';
import { autoPoints, type PlotDepth } from './autoRange';
import type { BoundedPoint, Point } from './point';
import type { ResultCache } from './resultCache';

/** Simulates one curve with no limit on work: at the `chosen` points and in their order, or else over an automatic range. */
export async function simulateCurve(
  resultCache: ResultCache,
  curve: CurveSpec,
  chosen: readonly number[] | null,
  signal: AbortSignal,
  onProgress?: (share: number) => void,
  plotted?: PlotDepth,
): Promise<Point[]> {
  const estimate = await resultCache.estimate(curve, signal);
  const depth = plotted ?? { floor: defaultDisplay.floor, metric: estimate.decoded ? 'fer' : 'ser' };
  const ebN0s = chosen ?? autoPoints(curve, estimate, depth);
  const run = resultCache.prepare(curve, estimate, ebN0s);
  await run.finish(resultCache.pool, signal, Infinity, onProgress && (() => onProgress(run.progress)));
  const { points } = run;
  return ebN0s.flatMap((ebN0Db) => points.filter(({ ebn0 }) => ebn0 === ebN0Db));
}

export async function withUnionBound(
  resultCache: ResultCache,
  curve: CurveSpec,
  points: readonly Point[],
  signal: AbortSignal,
): Promise<BoundedPoint[]> {
  const bound = await resultCache.formulaAt(
    curve,
    'union',
    points.map(({ ebn0 }) => ebn0),
    signal,
  );
  return points.map((point, i) => ({
    ...point,
    unionBound: bound && bound.values[i],
    ...(bound?.isEstimate && { unionBoundIsEstimate: true }),
  }));
}
