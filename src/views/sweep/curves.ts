import { schemeLooks, type Look } from '../../charts/looks';
import { schemes } from '../../model/schemes/schemes';
import { measures } from '../../runs/measures/measures';
import type { SweptDesign } from '../../runs/sweep/runSweep';
import type { SweepPoint } from '../../runs/sweep/sweepPoint';
import { schemeName } from '../../settings/comparisons';
import type { Scene } from '../../settings/permalink';
import { pinnedOn, withColours } from '../../settings/pins';
import { resolve } from '../../settings/settings';
import { shownSchemes } from '../../settings/shownSchemes';
import { changeDisplay, setPins } from '../../state/store';
import { pinLabel } from '../explore/pinLabel';

/** A curve of the legend. One that is off is not computed. */
export interface Entry {
  design: SweptDesign;
  name: string;
  isUserText: boolean;
  look: Look;
  isPin: boolean;
  isOff: boolean;
  onToggle?: () => void;
}

export interface Curve extends Entry {
  /** In ascending x. */
  points: readonly SweepPoint[];
  /** In the plane: the Eb/N0 that it needs without a code. */
  uncoded?: SweepPoint;
}

/** The chosen scheme first, then its comparisons, then the pins. */
export function entriesOf({
  settings: stored,
  display: { compare, hide, measure, vary },
  pins,
}: Omit<Scene, 'overlays'>): Entry[] {
  // A link holds the M and d_min that its N_T allows, and must give the same sweep.
  const { rf, dmin } = resolve({ ...stored, symbols: null });
  const settings = { ...stored, dmin, rf: stored.rf === null ? null : rf };

  return [
    ...shownSchemes(settings, compare)
      .filter((scheme) => scheme === settings.scheme || measures[measure].compares?.(scheme) !== false)
      .map((scheme) => ({
        design: { settings, compared: scheme },
        name: schemes[scheme].name,
        isUserText: false,
        look: schemeLooks[scheme],
        isPin: false,
        isOff: hide.includes(scheme),
        onToggle: () =>
          changeDisplay({
            hide: hide.includes(scheme) ? hide.filter((id) => id !== scheme) : [...hide, scheme],
          }),
      })),
    ...withColours(pins).map((pin, i) => ({
      design: { settings: pinnedOn(pin, settings) },
      ...pinLabel(pin, settings, vary),
      isPin: true,
      isOff: pin.hidden,
      onToggle: () => setPins(pins.with(i, { ...pin, hidden: !pin.hidden })),
    })),
  ];
}

/** A scheme takes its full name, such as 16-QAM, where that is the same at every value. */
export function curveOf(entry: Entry, points: readonly SweepPoint[], uncoded?: SweepPoint): Curve {
  const names = new Set(
    points.filter(({ rate }) => rate !== null).map(({ settings }) => schemeName(settings)),
  );
  const name = entry.design.compared && names.size === 1 ? [...names][0] : entry.name;
  return { ...entry, name, uncoded, points: points.toSorted((a, b) => a.x - b.x) };
}

/** The plane's uncoded marks, each as a curve of one point. */
export function uncodedCurves<C extends Pick<Curve, 'name' | 'points' | 'uncoded'>>(
  curves: readonly C[],
): C[] {
  return curves.flatMap((curve) =>
    curve.uncoded ? [{ ...curve, name: `${curve.name}, uncoded`, points: [curve.uncoded] }] : [],
  );
}
