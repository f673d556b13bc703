import { pinLook, schemeLooks, type Look } from '../../../charts/looks';
import { figureCurves, type FigureCurve, type LeftOut } from '../../../runs/figureCurves';
import { withColours } from '../../../settings/pins';

export interface PlottedCurve extends FigureCurve {
  look: Look;
}

export interface Plotted {
  curves: readonly PlottedCurve[];
  leftOut: readonly LeftOut[];
}

/** The curves of the error plot, each with its look. */
export function plottedCurves(...figure: Parameters<typeof figureCurves>): Plotted {
  const { curves, leftOut } = figureCurves(...figure);
  const pins = withColours(figure[2]);
  const lookOf = ({ pin, settings: { scheme } }: FigureCurve): Look =>
    pin === null ? schemeLooks[scheme] : pinLook(scheme, pins[pin].colour);
  return { curves: curves.map((curve) => ({ ...curve, look: lookOf(curve) })), leftOut };
}
