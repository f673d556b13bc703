import { EigenvalueDecomposition } from 'ml-matrix';
import type { Channel } from './channel';

/** R_r^½·G with R_r[a, b] = r^|a − b|. In R_r's eigenbasis that only scales each row. */
export function withReceiveCorrelation(inner: Channel, r: number): Channel {
  const antennas = [...inner.law.mean.keys()];
  const correlation = antennas.map((a) => antennas.map((b) => r ** Math.abs(a - b)));
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(correlation, {
    assumeSymmetric: true,
  });
  const variance = Float64Array.from(realEigenvalues);
  const deviation = variance.map(Math.sqrt);
  return {
    law: { ...inner.law, variance, onesDirection: Float64Array.from(eigenvectorMatrix.sum('column')) },
    draw(random, matrix) {
      inner.draw(random, matrix);
      for (let at = 0; at < matrix.length; at++) matrix[at] *= deviation[(at >> 1) % deviation.length];
    },
  };
}
