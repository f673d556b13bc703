import { bisect } from '../model/bisect';
import type { PairClass } from '../model/theory/pairSpectrum';
import { EBN0_LIMITS, pointsFrom } from '../settings/ebN0';

/** What theory says of a curve before any of it is simulated. */
export interface CurveEstimate {
  /** A rough SER at each of `GUIDE_POINTS`. It chooses ranges and methods, and is never shown. */
  guide: number[];
  /** Null where the bounds do not hold for the channel. */
  pairs: PairClass[] | null;
  /** False where `pairs` is estimated from sampled rows. */
  isExact: boolean;
}

const STEP = 2;
export const GUIDE_POINTS = pointsFrom(EBN0_LIMITS.min, STEP, EBN0_LIMITS.max);

export function guideAt({ guide }: CurveEstimate, ebN0Db: number): number {
  const place = Math.min(guide.length - 1, Math.max(0, (ebN0Db - EBN0_LIMITS.min) / STEP));
  const below = Math.min(guide.length - 2, Math.floor(place));
  return guide[below] ** (below + 1 - place) * guide[below + 1] ** (place - below);
}

/** The Eb/N0 at which the guide falls to `ser`. */
export function guideReaches(survey: CurveEstimate, ser: number): number {
  return bisect((ebN0Db) => -guideAt(survey, ebN0Db), -ser, EBN0_LIMITS.min, EBN0_LIMITS.max, 20);
}
