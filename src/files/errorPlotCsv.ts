import type { Samples } from '../model/statistics/samples';
import type { FormulaName } from '../model/theory/bounds';
import { hasArqCurve, type FigureCurve } from '../runs/figureCurves';
import type { BoundedPoint } from '../runs/point';
import { plainName } from '../settings/describe';
import { overlayId, pointsIn } from '../settings/overlays';
import type { Scene } from '../settings/permalink';
import { curvesCsv, type DrawnCurve } from './curvesCsv';

export interface SimulatedCurve extends FigureCurve {
  points: readonly BoundedPoint[];
  formulas: Partial<Record<FormulaName, Samples>>;
}

/** All that the error plot draws, for the page and the command alike. A simulated curve brings its other error rates and its settings too. */
export function errorPlotCsv(
  curves: readonly SimulatedCurve[],
  { settings: plot, display, overlays }: Scene,
  link: string,
): string {
  const { metric, bounds, hide } = display;
  const drawn = curves.flatMap((curve, i): DrawnCurve[] => {
    const { settings, design, points } = curve;
    const name = plainName(curve);
    const formulas = bounds.flatMap((id) => {
      const samples = curve.formulas[id];
      return samples && metric === 'ser' && id !== 'union' && !hide.includes(id)
        ? [{ id, points: samples }]
        : [];
    });
    const afterArq = points.map(({ ebn0, ferArq }) => ({ x: ebn0, y: ferArq?.value ?? null }));
    return [
      { name, settings, design, simulated: points, formulas },
      ...(i === 0 && hasArqCurve(curve, display) ? [{ name: `${name} + ARQ`, points: afterArq }] : []),
    ];
  });
  const imported = overlays
    .filter((overlay, i) => overlay.metric === metric && !hide.includes(overlayId(i)))
    .map((overlay) => ({ name: overlay.name, points: pointsIn(overlay, plot).map(([x, y]) => ({ x, y })) }));
  return curvesCsv([...drawn, ...imported], { metric, settings: plot, link });
}
