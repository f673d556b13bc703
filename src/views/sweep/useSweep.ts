import { WORK_PER_CURVE, WORK_PER_READING } from '../../runs/errorFigure';
import type { Question } from '../../runs/sweep/question';
import { runSweep, type SweepResult } from '../../runs/sweep/runSweep';
import { curveOf } from '../../runs/sweep/sweptCurves';
import { resultCache } from '../../state/browserCache';
import { useRefine } from '../../state/useRefine';
import { useRun, type Run } from '../../state/useRun';
import type { Curve, Entry } from './curves';

/** About a millisecond for each value, which is enough to see a curve's shape. */
const COARSE_WORK = 1e6;
/** The values of an ideal code share their draws, and need fewer. */
const COARSE_IDEAL_WORK = 2e5;
/** A sweep of fewer values than this gives each no more work. */
const FEWEST_SHARES = 8;

export interface Sweep {
  run: Run<SweepResult>;
  /** One for each entry that is on. */
  curves: Curve[];
  /** Whether every value has had its coarse pass. */
  isOutlined: boolean;
  /** Lifts the budget until the sweep changes. Null where nothing is rough. */
  refine: (() => void) | null;
}

/** Runs a sweep coarsely, and then within the work that a curve of the error plot gets unasked. */
export function useSweep(question: Question, entries: readonly Entry[]): Sweep {
  const shown = entries.filter(({ isOff }) => !isOff);
  const designs = shown.map(({ design }) => design);
  const subject = JSON.stringify([question, designs]);
  const [isRefined, refine] = useRefine(subject);
  const share = WORK_PER_CURVE / Math.max(FEWEST_SHARES, question.values.length);
  const budgets = [question.isIdeal ? COARSE_IDEAL_WORK : COARSE_WORK, isRefined ? Infinity : share];
  const run = useRun<SweepResult>(
    subject + isRefined,
    async (signal, report) => {
      await runSweep(
        resultCache,
        { question, designs, budgets, uncodedBudget: isRefined ? Infinity : WORK_PER_READING },
        signal,
        report,
      );
    },
    subject,
  );
  const isOutlined = (run.result?.progress ?? 0) >= 1 / budgets.length;
  const curves = shown.map((entry, i) =>
    curveOf(entry, run.result?.curves[i].toSorted((a, b) => a.x - b.x) ?? [], run.result?.uncoded[i]),
  );
  const isRough = curves.some(
    ({ points, uncoded }) => uncoded?.isRough || points.some((point) => point.isRough),
  );
  return { run, curves, isOutlined, refine: run.status === 'done' && isRough ? refine : null };
}
