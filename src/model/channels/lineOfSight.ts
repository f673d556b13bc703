import type { Channel, ChannelSpec } from './channel';

/** Rician fading: (√K·S + H) / √(K + 1), where antenna k has exp(j·k·`phaseStep`) in every row of S. */
export function withLineOfSight(inner: Channel, riceFactor: number, { phaseStep }: ChannelSpec): Channel {
  const scattered = Math.sqrt(1 / (riceFactor + 1));
  const mean = inner.statistics.onesDirection.map((share) => share * Math.sqrt(riceFactor) * scattered);
  const phases = steeringVector(phaseStep);
  return {
    statistics: {
      ...inner.statistics,
      mean,
      phaseStep,
      variance: inner.statistics.variance.map((variance) => variance / (riceFactor + 1)),
    },
    draw(random, matrix) {
      inner.draw(random, matrix);
      for (let at = 0, phase = 0; at < matrix.length; phase += 2) {
        for (let row = 0; row < mean.length; row++, at += 2) {
          matrix[at] = scattered * matrix[at] + mean[row] * phases[phase];
          matrix[at + 1] = scattered * matrix[at + 1] + mean[row] * phases[phase + 1];
        }
      }
    },
  };
}

const MOST_ANTENNAS = 64;

/** exp(j·k·`phaseStep`) for each antenna k, with its real and imaginary part side by side. */
export function steeringVector(phaseStep: number): Float64Array {
  return new Float64Array(2 * MOST_ANTENNAS).map((_, at) =>
    (at % 2 === 0 ? Math.cos : Math.sin)((at >> 1) * phaseStep),
  );
}
