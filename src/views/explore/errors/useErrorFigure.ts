import { useState } from 'react';
import { isRough, runFigure, type FigureRequest, type FigureResult } from '../../../runs/errorFigure';
import { scheduler } from '../../../state/browserScheduler';
import { useRun, type Run } from '../../../state/useRun';

/** Runs a figure within its budget of work. `refine` lifts the budget until the curves change. */
export function useErrorFigure(request: Omit<FigureRequest, 'isRefined'>): {
  run: Run<FigureResult>;
  refine: (() => void) | null;
} {
  const { curves, chosen, ...view } = request;
  const subject = JSON.stringify([curves.map((curve) => curve.key), chosen]);
  const [refined, setRefined] = useState<string | null>(null);
  if (refined !== null && refined !== subject) setRefined(null);
  const isRefined = refined === subject;
  const run = useRun<FigureResult>(
    subject + JSON.stringify([view, isRefined]),
    (signal, report) => runFigure(scheduler, { ...request, isRefined }, signal, report),
    subject,
  );
  const canRefine =
    run.status === 'done' && !isRefined && [...(run.result?.curves.values() ?? [])].some(isRough);
  return { run, refine: canRefine ? () => setRefined(subject) : null };
}
