import { useEffect, useRef } from 'react';
import { runFigure, type FigureRequest, type FigureResult } from '../../../runs/errorFigure';
import { scheduler } from '../../../state/browserScheduler';
import { useStore } from '../../../state/store';
import { useRun, type Run } from '../../../state/useRun';

/** Runs a figure. Its range stays during a drag, and is chosen again when the drag ends. */
export function useErrorFigure(request: FigureRequest): Run<FigureResult> {
  const isDragging = useStore((state) => state.isDragging);
  const range = useRef<readonly number[] | null>(null);
  const key = JSON.stringify([
    request.curves.map((curve) => curve.key),
    request.depth,
    request.chosen,
    isDragging,
  ]);
  const run = useRun<FigureResult>(key, (signal, report) =>
    runFigure(scheduler, request, isDragging ? range.current : null, signal, report),
  );
  useEffect(() => void (range.current = run.latest?.ebN0s ?? null));
  return run;
}
