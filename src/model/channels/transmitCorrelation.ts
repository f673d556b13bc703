import type { Channel } from './channel';

/** G·R_t^½ with R_t[a, b] = r^|a − b|: each antenna's column is r times the previous one, plus independent fading. */
export function withTransmitCorrelation(inner: Channel, r: number): Channel {
  const height = 2 * inner.statistics.mean.length;
  const fresh = Math.sqrt(1 - r * r);
  return {
    statistics: { ...inner.statistics, txCorrelation: r },
    draw(random, matrix) {
      inner.draw(random, matrix);
      for (let at = height; at < matrix.length; at++)
        matrix[at] = r * matrix[at - height] + fresh * matrix[at];
    },
  };
}
