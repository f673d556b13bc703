import { schemeLooks, type Look } from '../../../charts/looks';
import type { Design } from '../../../model/schemes/design';
import { schemes, type SchemeKey } from '../../../model/schemes/schemes';
import type { Rivals } from '../../../runs/tradeoffs/runRivals';
import { comparisonOf, rivalName, schemeName } from '../../../settings/comparisons';
import { curveSpecOf, type CurveSpec } from '../../../settings/curve';
import { designOf } from '../../../settings/feasibility';
import { pinnedOn, withColours, type Pin } from '../../../settings/pins';
import { attempt, Refusal } from '../../../settings/refusal';
import { resolve, type Settings } from '../../../settings/settings';
import { shownSchemes } from '../../../settings/shownSchemes';
import { pinLabel } from '../pinLabel';

/** A simulated curve on the error plot. */
export interface PlottedCurve {
  name: string;
  isUserText: boolean;
  /** Its place among the pins, if it is one. */
  pin: number | null;
  look: Look;
  settings: Settings;
  design: Design;
  curve: CurveSpec;
}

export interface LeftOut {
  name: string;
  isUserText: boolean;
  refusal: Refusal;
  /** Whether it is the curve of the settings themselves, which their fixes would bring back. */
  isOwn: boolean;
}

export interface Plotted {
  curves: readonly PlottedCurve[];
  leftOut: readonly LeftOut[];
}

/** The chosen scheme first, then its comparisons, then the pins. */
export function plottedCurves(
  settings: Settings,
  compare: readonly SchemeKey[],
  pins: readonly Pin[],
  rivals: Rivals | null = null,
): Plotted {
  const curves: PlottedCurve[] = [];
  const leftOut: LeftOut[] = [];
  function add(
    fallback: Pick<LeftOut, 'name' | 'isUserText'>,
    isOwn: boolean,
    describe: () => Omit<PlottedCurve, 'design' | 'curve'>,
  ): void {
    const outcome = attempt(() => {
      const described = describe();
      return { ...described, curve: curveSpecOf(described.settings), design: designOf(described.settings) };
    });
    if (outcome instanceof Refusal) leftOut.push({ ...fallback, refusal: outcome, isOwn });
    else curves.push(outcome);
  }

  for (const scheme of shownSchemes(settings, compare)) {
    const isOwn = scheme === settings.scheme;
    const rival = isOwn ? null : rivals && rivals[scheme];
    // Its search has not answered yet.
    if (rival === undefined) continue;
    add({ name: schemes[scheme].name, isUserText: false }, isOwn, () => {
      if (rival instanceof Refusal) throw rival;
      const compared = rival ?? comparisonOf(settings, scheme);
      return {
        name: rival ? rivalName(rival, resolve(settings).nt) : schemeName(compared),
        isUserText: false,
        pin: null,
        look: schemeLooks[scheme],
        settings: compared,
      };
    });
  }
  withColours(pins).forEach((pin, i) => {
    const label = pinLabel(pin, settings);
    if (!pin.hidden) add(label, false, () => ({ ...label, pin: i, settings: pinnedOn(pin, settings) }));
  });
  return { curves, leftOut };
}
