import { runFigure, type FigureRequest, type FigureResult } from '../../../runs/errorFigure';
import type { CurveSpec } from '../../../settings/curve';
import { floorBelowLevel } from '../../../settings/display';
import { ebN0Points } from '../../../settings/ebN0';
import type { Scene } from '../../../settings/permalink';
import { resultCache } from '../../../state/browserCache';
import { useRefine } from '../../../state/useRefine';
import { useStartedRun, type StartedRun } from '../../../state/useRun';

/** The simulation behind an error plot and its headline. */
export interface ErrorFigure {
  started: StartedRun<FigureResult>;
  /** The user's own points. */
  chosen: FigureRequest['chosen'];
  /** Lifts the budget of work until the curves change. Null once it is lifted. */
  refine: (() => void) | null;
}

/** Runs a figure within its budget of work.  */
export function useErrorFigure(
  curves: readonly CurveSpec[],
  { settings, display }: Pick<Scene, 'settings' | 'display'>,
): ErrorFigure {
  const { metric, level } = display;
  const chosen = settings.ebn0 === null ? null : ebN0Points(settings.ebn0);
  const view: Omit<FigureRequest, 'curves' | 'chosen' | 'isRefined'> = {
    depth: { metric, floor: floorBelowLevel(display) },
    formulas: metric === 'ser' ? display.bounds : [],
    readings: metric === 'fer' && display.arq ? ['fer', 'ferArq'] : [metric],
    level,
  };
  const keys = curves.map((curve) => curve.key).join('\n');
  const subject = JSON.stringify([keys, chosen]);
  const [isRefined, refine] = useRefine(subject);
  const started = useStartedRun<FigureResult>(
    subject + JSON.stringify([view, isRefined]),
    (signal, report) => runFigure(resultCache, { ...view, curves, chosen, isRefined }, signal, report),
    subject,
  );
  return { started, chosen, refine };
}
