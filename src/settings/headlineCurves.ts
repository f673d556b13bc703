import { schemeName } from './comparisons';
import { curveSpecOf, type CurveSpec } from './curve';
import { designOf } from './feasibility';
import { informationRate } from './rates';
import { attempt, Refusal } from './refusal';
import { affects } from './relevance';
import type { Settings } from './settings';

export interface HeadlineCurve {
  name: string;
  /** Information bits per symbol. */
  rate: number;
  curve: CurveSpec;
}

/** The curves behind the headline's result. */
export interface HeadlineCurves {
  own: HeadlineCurve;
  /** GSSK at the same target. Null where that is not drawn, or is the scheme itself; a refusal where GSSK falls short. */
  baseline: HeadlineCurve | Refusal | null;
  /** The own scheme made to carry the baseline's rate, where it carries another and its mapping can be chosen. */
  atEqualRate: HeadlineCurve | Refusal | null;
}

/** A rate that is this share too high moves Eb/N0 by under 0.05 dB, which the headline rounds away. */
const MOST_EXCESS = 0.01;

/** To the two decimals that the page prints. */
export function haveSameRate(a: HeadlineCurve, b: HeadlineCurve): boolean {
  return a.rate.toFixed(2) === b.rate.toFixed(2);
}

function namedCurve(settings: Settings): HeadlineCurve | Refusal {
  return attempt(() => {
    const curve = curveSpecOf(settings);
    return { name: schemeName(settings), rate: informationRate(designOf(settings), settings), curve };
  });
}

/** `other` is the baseline. Null where the settings cannot be simulated. The guaranteed mapping takes a search, so it can be left out. */
export function headlineCurvesOf(
  settings: Settings,
  other: Settings | null,
  equalsRates: boolean,
): HeadlineCurves | null {
  const own = namedCurve(settings);
  if (own instanceof Refusal) return null;

  const baseline = other && namedCurve(other);
  const isUnequal = other && baseline && !(baseline instanceof Refusal) && !haveSameRate(own, baseline);
  if (!equalsRates || !isUnequal || !affects('mapping', settings))
    return { own, baseline, atEqualRate: null };
  const equal = namedCurve({ ...settings, mapping: 'guaranteed', rate: designOf(other).rate, power: null });
  if (equal instanceof Refusal) return { own, baseline, atEqualRate: equal };
  // No mapping carries less than the lightest symbols alone do, so a low target may be far exceeded.
  const isEqual = equal.rate <= baseline.rate * (1 + MOST_EXCESS);
  return { own, baseline, atEqualRate: isEqual && equal.curve.key !== own.curve.key ? equal : null };
}

export function curvesOf(compared: HeadlineCurves | null): CurveSpec[] {
  const all = compared ? [compared.own, compared.baseline, compared.atEqualRate] : [];
  return all.flatMap((each) => (each === null || each instanceof Refusal ? [] : [each.curve]));
}
