import type { CurveSpec } from '../../../settings/curve';
import type { Scene } from '../../../settings/permalink';
import { useErrorFigure } from './useErrorFigure';

interface Props extends Pick<Scene, 'settings' | 'display'> {
  curves: readonly CurveSpec[];
}

/** Runs the headline's curves while the error plot is out of sight. */
export function UnseenFigure({ curves, settings, display }: Props): null {
  useErrorFigure(curves, { settings, display: { ...display, bounds: [] } });
  return null;
}
