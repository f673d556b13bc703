import type { Channel } from './channel';
import { correlationModes } from './correlationModes';

/** R_r^½·G with R_r[a, b] = r^|a − b|. In R_r's eigenbasis that only scales each row. */
export function withReceiveCorrelation(inner: Channel, r: number): Channel {
  const modes = correlationModes(inner.statistics.mean.length, r);
  const variance = Float64Array.from(modes, (mode) => mode.variance);
  const onesDirection = Float64Array.from(modes, ({ vector }) => vector.reduce((sum, entry) => sum + entry));
  const deviation = variance.map(Math.sqrt);
  return {
    statistics: { ...inner.statistics, variance, onesDirection },
    draw(random, matrix) {
      inner.draw(random, matrix);
      for (let at = 0; at < matrix.length; at++) matrix[at] *= deviation[(at >> 1) % deviation.length];
    },
  };
}
