import type { Channel, Fading } from './channel';

/** The receiver works with H + E, where E is i.i.d. CN(0, variance). */
export function withEstimationError(inner: Fading, variance: number): Channel {
  const deviation = Math.sqrt(variance);
  return {
    ...inner,
    addEstimationError(random, matrix) {
      for (let at = 0; at < matrix.length; at++) matrix[at] += deviation * random.component();
    },
  };
}
