import type { Design } from '../model/schemes/design';
import { schemes, type SchemeKey } from '../model/schemes/schemes';
import { comparisonOf, rivalName, schemeName } from '../settings/comparisons';
import { curveSpecOf, type CurveSpec } from '../settings/curve';
import { nameOfPin } from '../settings/describePin';
import type { Display } from '../settings/display';
import { designOf } from '../settings/feasibility';
import { pinnedOn, type Pin } from '../settings/pins';
import { attempt, Refusal } from '../settings/refusal';
import { resolve, type Settings } from '../settings/settings';
import { shownSchemes } from '../settings/shownSchemes';
import type { Rivals } from './tradeoffs/runRivals';

/** A simulated curve of the error plot. */
export interface FigureCurve {
  name: string;
  isUserText: boolean;
  /** Its place among the pins, if it is one. */
  pin: number | null;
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

/** The chosen scheme first, then its comparisons, then the pins. Without `rivals`, the comparisons are the paper's. */
export function figureCurves(
  settings: Settings,
  compare: readonly SchemeKey[],
  pins: readonly Pin[],
  rivals: Rivals | null,
): { curves: FigureCurve[]; leftOut: LeftOut[] } {
  const curves: FigureCurve[] = [];
  const leftOut: LeftOut[] = [];
  function add(
    fallback: Pick<LeftOut, 'name' | 'isUserText'>,
    isOwn: boolean,
    describe: () => Omit<FigureCurve, 'design' | 'curve'>,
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
    const found = rivals && rivals[scheme];
    // The chosen design stands until a search replaces it.
    const rival = isOwn && (!found || found instanceof Refusal) ? null : found;
    // Its search has not answered yet.
    if (rival === undefined) continue;
    add({ name: schemes[scheme].name, isUserText: false }, isOwn, () => {
      if (rival instanceof Refusal) throw rival;
      const compared = rival ?? comparisonOf(settings, scheme);
      const name = rival ? rivalName(rival, resolve(settings).nt) : schemeName(compared);
      return { name, isUserText: false, pin: null, settings: compared };
    });
  }
  pins.forEach((pin, i) => {
    const label = nameOfPin(pin, settings);
    if (!pin.hidden) add(label, false, () => ({ ...label, pin: i, settings: pinnedOn(pin, settings) }));
  });
  return { curves, leftOut };
}

/** Whether the legend has a curve switched on. A hidden pin is no curve at all. */
export function isDrawn({ pin, settings }: FigureCurve, hide: readonly string[]): boolean {
  return pin !== null || !hide.includes(settings.scheme);
}

/** The FER plot adds what ARQ leaves of its first curve, where that curve's frames can be caught at all. */
export function hasArqCurve(
  { design, curve }: FigureCurve,
  { metric, arq }: Pick<Display, 'metric' | 'arq'>,
): boolean {
  return metric === 'fer' && arq && design.lengths.length > 1 && curve.conditions.codedFrames === null;
}
