import { bisect } from '../bisect';

/** A falling curve, sampled finely enough for linear interpolation on a log scale. */
export type Samples = readonly (readonly [ebN0Db: number, value: number])[];

const FIRST_STEP = 10;
const FINEST_STEP = 0.2;
/** In nats: about 3%, or a pixel on a large plot. */
const TOLERANCE = 0.03;
const [HIGHEST, LOWEST] = [30, 1e-17];

/** Samples a function of Eb/N0 over a range, more finely where it bends at values that a plot can show. */
export function sampleCurve(
  valueAt: (ebN0Db: number) => number,
  range: { min: number; max: number },
): Samples {
  const at = (ebN0Db: number): [number, number] => [ebN0Db, Math.max(1e-300, valueAt(ebN0Db))];
  const samples = [at(range.min)];
  function extendTo(end: [number, number]): void {
    const [from, first] = samples[samples.length - 1];
    if (end[0] - from < FINEST_STEP || end[1] > HIGHEST || first < LOWEST) return void samples.push(end);
    const middle = at((from + end[0]) / 2);
    if (Math.abs(Math.log(middle[1] / Math.sqrt(first) / Math.sqrt(end[1]))) < 4 * TOLERANCE)
      return void samples.push(middle, end);
    extendTo(middle);
    extendTo(end);
  }
  for (let ebN0Db = range.min + FIRST_STEP; ebN0Db <= range.max; ebN0Db += FIRST_STEP) extendTo(at(ebN0Db));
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
  return bisect(
    (ebN0Db) => -valueAt(samples, ebN0Db),
    -value,
    samples[0][0],
    samples[samples.length - 1][0],
    20,
  );
}
