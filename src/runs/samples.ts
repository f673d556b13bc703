import { bisect } from '../model/bisect';
import { EBN0_LIMITS } from '../settings/ebN0';

/** A falling curve, sampled finely enough for linear interpolation on a log scale. */
export type Samples = readonly (readonly [ebN0Db: number, value: number])[];

const FIRST_STEP = 10;
const FINEST_STEP = 0.2;
/** In nats: about 3%, or a pixel on a large plot. */
const TOLERANCE = 0.03;
const [HIGHEST, LOWEST] = [30, 1e-17];

/** Samples a function of Eb/N0 over all the range, more finely where it bends at values that a plot can show. */
export function sampleCurve(valueAt: (ebN0Db: number) => number): Samples {
  const at = (ebN0Db: number): [number, number] => [ebN0Db, Math.max(1e-300, valueAt(ebN0Db))];
  const samples = [at(EBN0_LIMITS.min)];
  function extendTo(end: [number, number]): void {
    const [from, first] = samples[samples.length - 1];
    if (end[0] - from < FINEST_STEP || end[1] > HIGHEST || first < LOWEST) return void samples.push(end);
    const middle = at((from + end[0]) / 2);
    if (Math.abs(Math.log(middle[1] / Math.sqrt(first) / Math.sqrt(end[1]))) < 4 * TOLERANCE)
      return void samples.push(middle, end);
    extendTo(middle);
    extendTo(end);
  }
  for (let ebN0Db = EBN0_LIMITS.min + FIRST_STEP; ebN0Db <= EBN0_LIMITS.max; ebN0Db += FIRST_STEP)
    extendTo(at(ebN0Db));
  return samples;
}

export function valueAt(samples: Samples, ebN0Db: number): number {
  const next = samples.findIndex(([x], i) => i > 0 && x >= ebN0Db);
  if (next < 0) return samples[samples.length - 1][1];
  const [[from, first], [to, last]] = [samples[next - 1], samples[next]];
  const share = Math.max(0, ebN0Db - from) / (to - from);
  return first ** (1 - share) * last ** share;
}

/** The Eb/N0 at which the curve falls to `value`, or the nearer end of the range if it never does. */
export function ebN0At(samples: Samples, value: number): number {
  return bisect((ebN0Db) => -valueAt(samples, ebN0Db), -value, EBN0_LIMITS.min, EBN0_LIMITS.max, 20);
}
