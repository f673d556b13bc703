import { schemes } from '../../model/schemes/schemes';
import { schemeName } from '../../settings/comparisons';
import { nameOfPin } from '../../settings/describePin';
import type { Scene } from '../../settings/permalink';
import { pinnedOn } from '../../settings/pins';
import { shownSchemes } from '../../settings/shownSchemes';
import { measures } from '../measures/measures';
import type { SweptDesign } from './runSweep';
import type { SweepPoint } from './sweepPoint';

/** A curve of a sweep's legend. One that is off is not computed. */
export interface SweptEntry {
  design: SweptDesign;
  name: string;
  isUserText: boolean;
  /** Its place among the pins, if it is one. */
  pin: number | null;
  isOff: boolean;
}

export interface SweptCurve extends SweptEntry {
  points: readonly SweepPoint[];
  /** In the plane: the Eb/N0 that it needs without a code. */
  uncoded?: SweepPoint | null;
}

/** The chosen scheme first, then its comparisons, then the pins. */
export function sweptEntries({
  settings,
  display: { compare, hide, measure, vary },
  pins,
}: Omit<Scene, 'overlays'>): SweptEntry[] {
  return [
    ...shownSchemes(settings, compare)
      .filter((scheme) => scheme === settings.scheme || measures[measure].compares?.(scheme) !== false)
      .map((scheme) => ({
        design: { settings, compared: scheme },
        name: schemes[scheme].name,
        isUserText: false,
        pin: null,
        isOff: hide.includes(scheme),
      })),
    ...pins.map((pin, i) => ({
      design: { settings: pinnedOn(pin, settings) },
      ...nameOfPin(pin, settings, vary),
      pin: i,
      isOff: pin.hidden,
    })),
  ];
}

/** A scheme takes its full name, such as 16-QAM, where that is the same at every value. */
export function curveOf<Entry extends SweptEntry>(
  entry: Entry,
  points: readonly SweepPoint[],
  uncoded?: SweepPoint | null,
): Entry & SweptCurve {
  const names = new Set(
    points.filter(({ rate }) => rate !== null).map(({ settings }) => schemeName(settings)),
  );
  const name = entry.pin === null && names.size === 1 ? [...names][0] : entry.name;
  return { ...entry, name, uncoded, points };
}

/** The plane's uncoded marks, each as a curve of one point. */
export function uncodedCurves<Curve extends SweptCurve>(curves: readonly Curve[]): Curve[] {
  return curves.flatMap((curve) =>
    curve.uncoded ? [{ ...curve, name: `${curve.name}, uncoded`, points: [curve.uncoded] }] : [],
  );
}
