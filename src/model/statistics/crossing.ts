import { Z_95, type Estimate } from './estimate';

/** The Eb/N0 at which a curve falls through a level, with its 95% interval. */
export interface LevelReading {
  value: number;
  low: number;
  high: number;
}

type Measured = Estimate & { x: number };

/**
 * Where a curve first falls through `level`, on a straight line between two points on a log scale. The interval
 * carries the two points' own over. Null if it never does. Points without a value are passed over.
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
    const [value, margin] = [
      above.x + share * step,
      (Z_95 * step * Math.hypot((1 - share) * before, share * after)) / fall,
    ];
    return { value, low: value - margin, high: value + margin };
  }
  return null;
}
