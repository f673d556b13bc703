import { Z_95, type Estimate } from './estimate';

/** The Eb/N0 at which a curve falls through a level, with its 95% interval. */
export interface LevelReading {
  value: number;
  low: number;
  high: number;
}

type Measured = Estimate & { x: number };

/**
 * The most that the slope of a log error rate changes in one dB, as a share of itself. It is ln(10)/10 for
 * exp(−c·SNR) and near an error floor, and less with fading. The rest allows for wide steps.
 */
const GREATEST_BEND = 0.26;

/** A bound, in dB, on the error of a straight line at `share` of the way between two points `step` dB apart. */
export function interpolationError(step: number, share = 0.5, bend = GREATEST_BEND): number {
  return (bend * step * step * share * (1 - share)) / 2;
}

/**
 * Where a curve first falls through `level`, on a straight line between two points on a log scale. The interval
 * adds the error of that line to the sampling error of the points. Null if it never does. Points without a value are passed over.
 */
export function crossing(points: readonly Measured[], level: number): LevelReading | null {
  const measured = points.filter((point): point is Measured & { value: number } => point.value !== null);
  for (let i = 1; i < measured.length; i++) {
    const [above, below] = [measured[i - 1], measured[i]];
    if (above.value < level || below.value > level || above.value === below.value) continue;
    const fall = Math.log(above.value / below.value);
    const share = Math.log(above.value / level) / fall;
    const [before, after] = [above, below].map(({ low, high }) => Math.log(high / low) / (2 * Z_95));
    const step = below.x - above.x;
    const value = above.x + share * step;
    const samplingError = (Z_95 * step * Math.hypot((1 - share) * before, share * after)) / fall;
    // A curve also bends as it flattens towards 1, as a logistic curve does.
    const saturation = ((fall / step) * level) / (1 - level);
    const margin = samplingError + interpolationError(step, share, GREATEST_BEND + saturation);
    return { value, low: value - margin, high: value + margin };
  }
  return null;
}
