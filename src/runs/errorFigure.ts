import type { LevelReading } from '../model/statistics/crossing';
import type { Metric } from '../model/statistics/estimate';
import type { Samples } from '../model/statistics/samples';
import type { FormulaName } from '../model/theory/bounds';
import type { CurveSpec } from '../settings/curve';
import { METRICS } from '../settings/display';
import { autoPoints, expectedEbN0, type PlotDepth } from './autoRange';
import { findCrossing } from './crossing';
import type { CurveSimulation } from './curveSimulation';
import { WorkContext } from './workContext';
import { errorGoal, wantsMoreWork, type Crossing } from './goal';
import { crossingOf, type Point } from './point';
import type { ResultCache } from './resultCache';

export interface FigureRequest {
  curves: readonly CurveSpec[];
  depth: PlotDepth;
  /** The user's own points. */
  chosen: readonly number[] | null;
  formulas: readonly FormulaName[];
  /** The error rates to read off at `level`. */
  readings: readonly Metric[];
  level: number;
  /** Whether to go on to the command's precision, however long that takes. */
  isRefined: boolean;
}

export interface CurveResult {
  ebN0s: readonly number[];
  points: Point[];
  formulas: Partial<Record<FormulaName, Samples>>;
  boundIsEstimate: boolean;
  /** From points added close around `level`. They are not among `points`. */
  crossings: { level: number } & Partial<Record<Metric, Crossing>>;
}

export interface FigureResult {
  /** By the curve's key, so that a result is drawn only for the settings that produced it. */
  curves: ReadonlyMap<string, CurveResult>;
  progress: number;
}

/** Until Refine, a curve's points get about five seconds of one core, and its reading one more. */
export const WORK_PER_CURVE = 2e9;
export const WORK_PER_READING = WORK_PER_CURVE / 5;

/**
 * Computes each curve independently: its bound first, then its points from coarse to fine, and its readings.
 * `report` gets a function, so that a caller that draws less often pays only when it does.
 */
export async function runFigure(
  resultCache: ResultCache,
  request: FigureRequest,
  signal: AbortSignal,
  report: (read: () => FigureResult, isUrgent?: boolean) => void,
): Promise<void> {
  const { depth, chosen, level } = request;
  const budget = request.isRefined ? Infinity : WORK_PER_CURVE;
  const context = new WorkContext(resultCache, signal, request.isRefined ? Infinity : WORK_PER_READING);
  const distinct = [...new Map(request.curves.map((curve) => [curve.key, curve])).values()];
  const started = new Map<string, { run: CurveSimulation; result: Omit<CurveResult, 'points'> }>();
  const read = (): FigureResult => ({
    curves: new Map([...started].map(([key, { run, result }]) => [key, { ...result, points: run.points }])),
    progress: [...started.values()].reduce((sum, { run }) => sum + run.progress / distinct.length, 0),
  });
  const update = (): void => report(read);

  async function runCurve(curve: CurveSpec): Promise<void> {
    const estimate = await resultCache.estimate(curve, signal);
    const ebN0s = chosen ?? autoPoints(curve, estimate, depth);
    const run = resultCache.prepare(curve, estimate, ebN0s);
    // The legend then has a rough reading after one job, however slow the other points are.
    run.focusDb = expectedEbN0(curve, estimate, depth.metric, level);
    const result: Omit<CurveResult, 'points'> = {
      ebN0s,
      formulas: {},
      boundIsEstimate: estimate.quality !== 'exact',
      crossings: { level },
    };
    async function drawFormulas(): Promise<void> {
      for (const name of request.formulas)
        result.formulas = {
          ...result.formulas,
          [name]: (await resultCache.formula(curve, name, signal)) ?? undefined,
        };
    }
    await drawFormulas();
    started.set(curve.key, { run, result });
    // The first curve is the user's own, and its bound must not wait behind those that were cached.
    report(read, curve === distinct[0]);
    await run.finish(resultCache.pool, signal, budget, update);

    for (const metric of request.readings) {
      // A level that the user's own points do not span is off their plot.
      if (chosen && !crossingOf(run.points, metric, level)) continue;
      result.crossings = {
        ...result.crossings,
        [metric]: await findCrossing(context, curve, errorGoal(metric, level)),
      };
      update();
    }
    if (estimate.quality !== 'preview' || request.formulas.length === 0) return;
    const { isSampled } = await resultCache.pairsOf(curve, signal);
    await drawFormulas();
    result.boundIsEstimate = isSampled;
  }

  await Promise.all(distinct.map(runCurve));
  update();
}

/** A curve's reading: from its close points once they are there, and until then roughly from those drawn. */
export function readingOf(
  result: CurveResult | undefined,
  metric: Metric,
  level: number,
): { reading: LevelReading; isRough: boolean } | null {
  if (!result) return null;
  const close = result.crossings.level === level ? result.crossings[metric] : undefined;
  if (close?.reading) return close;
  // On an error floor, the drawn points cross the level by chance alone.
  if (close?.reason === 'floor' || close?.reason === 'nearFloor') return null;
  const reading = crossingOf(result.points, metric, level);
  return reading && { reading, isRough: true };
}

/** Whether more work would sharpen any point or reading. */
export function isRough({ points, crossings }: CurveResult): boolean {
  const readings = METRICS.map((metric) => crossings[metric]);
  return (
    points.some(({ stopped }) => stopped === null) || readings.some((each) => each && wantsMoreWork(each))
  );
}
