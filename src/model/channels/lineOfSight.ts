import type { Fading } from './channel';

/** Rician fading: (√K·1 + H) / √(K + 1), with 1 all ones. */
export function withLineOfSight(inner: Fading, riceFactor: number): Fading {
  const scattered = Math.sqrt(1 / (riceFactor + 1));
  const mean = inner.statistics.onesDirection.map((share) => share * Math.sqrt(riceFactor) * scattered);
  return {
    statistics: {
      ...inner.statistics,
      mean,
      variance: inner.statistics.variance.map((variance) => variance / (riceFactor + 1)),
    },
    draw(random, matrix) {
      inner.draw(random, matrix);
      for (let at = 0; at < matrix.length; at += 2) {
        matrix[at] = scattered * matrix[at] + mean[(at >> 1) % mean.length];
        matrix[at + 1] *= scattered;
      }
    },
  };
}
