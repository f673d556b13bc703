import type { PairClass } from '../model/theory/pairSpectrum';
import type { CurveSpec } from '../settings/curve';
import { autoPoints, visiblePoints, type Depth } from './autoRange';
import type { Scheduler } from './scheduler';
import type { Point } from './point';

export interface FigureRequest {
  curves: readonly CurveSpec[];
  depth: Depth;
  /** The user's own points. */
  chosen: readonly number[] | null;
}

export interface CurveResult {
  points: Point[];
  pairs: PairClass[] | null;
  pairsAreExact: boolean;
}

export interface FigureResult {
  ebN0s: readonly number[];
  /** By the curve's key, so that a result can only ever be drawn for the settings that made it. */
  curves: ReadonlyMap<string, CurveResult>;
  progress: number;
}

/**
 * Bounds first, then a coarse estimate of every curve, then refinement, then the exact bound of large designs.
 * `report` gets a function, so that a caller that draws less often pays only when it does.
 * `held` is an automatic range that must not move for now.
 */
export async function runFigure(
  scheduler: Scheduler,
  { curves, depth, chosen }: FigureRequest,
  held: readonly number[] | null,
  signal: AbortSignal,
  report: (read: () => FigureResult) => void,
): Promise<void> {
  const distinct = [...new Map(curves.map((curve) => [curve.key, curve])).values()];
  const surveyed = await Promise.all(
    distinct.map(async (curve) => ({ curve, survey: await scheduler.survey(curve, signal) })),
  );
  signal.throwIfAborted();
  const ebN0s = chosen ?? held ?? autoPoints(surveyed, depth);
  const runs = surveyed.map((each) =>
    scheduler.prepare(each.curve, each.survey, chosen ?? visiblePoints(each, ebN0s, depth)),
  );
  const theory = surveyed.map(({ survey }) => ({ pairs: survey.pairs, pairsAreExact: survey.isExact }));
  const read = (): FigureResult => ({
    ebN0s,
    curves: new Map(runs.map((run, i) => [run.curve.key, { points: run.points, ...theory[i] }])),
    progress: runs.reduce((sum, run) => sum + run.progress / runs.length, 0),
  });
  report(read);
  await scheduler.finish(runs, signal, () => report(read));
  for (const [i, { curve }] of surveyed.entries()) {
    theory[i] = { pairs: await scheduler.pairs(curve, signal), pairsAreExact: true };
  }
  report(read);
}
