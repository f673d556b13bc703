import { schemeLooks, variantLook, type Look } from '../../../charts/looks';
import type { Design } from '../../../model/schemes/design';
import { schemes, type SchemeKey } from '../../../model/schemes/schemes';
import { comparisonOf, schemeName } from '../../../settings/comparisons';
import { curveSpecOf, type CurveSpec } from '../../../settings/curve';
import { COMPARISONS, defaultDisplay } from '../../../settings/display';
import { designOf } from '../../../settings/feasibility';
import { describeDifference, type Pin } from '../../../settings/pins';
import { attempt, Refusal } from '../../../settings/refusal';
import { bearsOn } from '../../../settings/relevance';
import type { Settings } from '../../../settings/settings';

/** A simulated curve on the error plot. */
export interface PlottedCurve {
  name: string;
  look: Look;
  settings: Settings;
  design: Design;
  curve: CurveSpec;
}

export interface LeftOut {
  name: string;
  refusal: Refusal;
  /** Whether it is the curve of the settings themselves, which their fixes would bring back. */
  isOwn: boolean;
}

export function pinName(pin: Pin, settings: Settings): string {
  const [name, difference] = [schemeName(pin.settings), describeDifference(pin.settings, settings)];
  // A QAM order or a number of streams is a difference that the name already shows.
  return difference === '' && bearsOn('order', pin.settings) ? name : `${name}, ${difference || 'pinned'}`;
}

/** SSK and SM are off by default, so choosing one as the scheme has to switch it on. */
export function isAlwaysShown(scheme: SchemeKey, settings: Settings): boolean {
  return scheme === settings.scheme && !defaultDisplay.compare.includes(scheme);
}

/** The chosen scheme first, then its comparisons, then the pins. */
export function plottedCurves(
  settings: Settings,
  compare: readonly SchemeKey[],
  pins: readonly Pin[],
): { curves: PlottedCurve[]; leftOut: LeftOut[] } {
  const curves: PlottedCurve[] = [];
  const leftOut: LeftOut[] = [];
  function add(
    fallbackName: string,
    isOwn: boolean,
    describe: () => Omit<PlottedCurve, 'design' | 'curve'>,
  ): void {
    const outcome = attempt(() => {
      const described = describe();
      return { ...described, curve: curveSpecOf(described.settings), design: designOf(described.settings) };
    });
    if (outcome instanceof Refusal) leftOut.push({ name: fallbackName, refusal: outcome, isOwn });
    else curves.push(outcome);
  }

  for (const scheme of new Set([settings.scheme, 'ee-hssk' as const, ...COMPARISONS])) {
    if (!compare.includes(scheme) && !isAlwaysShown(scheme, settings)) continue;
    add(schemes[scheme].name, scheme === settings.scheme, () => {
      const compared = comparisonOf(settings, scheme);
      return { name: schemeName(compared), look: schemeLooks[scheme], settings: compared };
    });
  }
  pins.forEach((pin, i) => {
    if (pin.hidden) return;
    const { scheme } = pin.settings;
    const earlier = pins.slice(0, i).filter((other) => other.settings.scheme === scheme).length;
    const name = pinName(pin, settings);
    add(name, false, () => ({
      name,
      look: variantLook(schemeLooks[scheme], earlier),
      settings: pin.settings,
    }));
  });
  return { curves, leftOut };
}
