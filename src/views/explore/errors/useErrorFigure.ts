import { useEffect, useRef } from 'react';
import { runFigure, type FigureRequest, type FigureResult } from '../../../runs/errorFigure';
import { scheduler } from '../../../state/browserScheduler';
import { useStore } from '../../../state/store';
import { useRun, type Run } from '../../../state/useRun';

/** Runs a figure. Its range stays during a drag, and is chosen again when the drag ends. */
export function useErrorFigure(request: FigureRequest): Run<FigureResult> {
  const isDragging = useStore((state) => state.isDragging);
  const range = useRef<readonly number[] | null>(null);
  const subject = JSON.stringify([request.curves.map((curve) => curve.key), request.chosen]);
  const run = useRun<FigureResult>(
    subject + JSON.stringify([request.depth, isDragging]),
    (signal, report) => runFigure(scheduler, request, isDragging ? range.current : null, signal, report),
    subject,
  );
  useEffect(() => void (range.current = run.latest?.ebN0s ?? null));
  return run;
}
