import type { Channel } from './channel';

/** i.i.d. CN(0, 1) entries. */
export function rayleigh(rxAntennas: number): Channel {
  const ones = new Float64Array(rxAntennas).fill(1);
  return {
    statistics: {
      onesDirection: ones,
      mean: new Float64Array(rxAntennas),
      variance: ones,
      phaseStep: 0,
      txCorrelation: 0,
    },
    draw: (random, matrix) => random.fillComponents(matrix),
  };
}
