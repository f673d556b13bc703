import { useEffect, useState } from 'react';
import { create } from 'zustand';
import { isRough, runFigure, type FigureRequest, type FigureResult } from '../../../runs/errorFigure';
import type { CurveSpec } from '../../../settings/curve';
import type { Display } from '../../../settings/display';
import { ebN0Points } from '../../../settings/ebN0';
import type { Scene } from '../../../settings/permalink';
import { scheduler } from '../../../state/browserScheduler';
import { useRun, type Run } from '../../../state/useRun';

/** The figure that is running, for the headline to read. `ended` has the keys of its curves once no more will come. */
export const useLatestFigure = create<{ figure: FigureResult | null; ended: readonly string[] }>(() => ({
  figure: null,
  ended: [],
}));

/** A link may put the level under the floor, which then makes way. */
export function floorBelowLevel({ level, floor }: Display): number {
  return level < floor ? 10 ** Math.floor(Math.log10(level) - 0.5) : floor;
}

/** Runs a figure within its budget of work. `refine` lifts the budget until the curves change. */
export function useErrorFigure(
  curves: readonly CurveSpec[],
  { settings, display }: Pick<Scene, 'settings' | 'display'>,
): { run: Run<FigureResult>; refine: (() => void) | null; chosen: FigureRequest['chosen'] } {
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
  const [refined, setRefined] = useState<string | null>(null);
  if (refined !== null && refined !== subject) setRefined(null);
  const isRefined = refined === subject;
  const run = useRun<FigureResult>(
    subject + JSON.stringify([view, isRefined]),
    (signal, report) => runFigure(scheduler, { ...view, curves, chosen, isRefined }, signal, report),
    subject,
  );
  const { latest, status } = run;
  useEffect(
    () => useLatestFigure.setState({ figure: latest, ended: status === 'running' ? [] : keys.split('\n') }),
    [latest, status, keys],
  );
  const canRefine = status === 'done' && !isRefined && [...(run.result?.curves.values() ?? [])].some(isRough);
  return { run, refine: canRefine ? () => setRefined(subject) : null, chosen };
}
