import type { Design, DesignSpec } from './design';
import { leastOrder, modulatedDesign, pointsName, requirePowerOfTwo, pointsOf } from './qamPoints';
import type { Scheme } from './scheme';

/** The first bits pick an antenna, the rest a QAM point for it. */
function build(spec: DesignSpec): Design {
  const { txAntennas, qamOrder } = spec;
  requirePowerOfTwo(spatialModulation.name, txAntennas);
  const points = pointsOf(spec);
  return modulatedDesign(
    { txAntennas, active: 1, bits: Math.log2(txAntennas * qamOrder) },
    points,
    (index) => ({
      antennas: [Math.floor(index / qamOrder)],
      points: [points[index % qamOrder]],
    }),
  );
}

export const spatialModulation: Scheme = {
  name: 'SM',
  meaning: 'Spatial modulation: one antenna is on, and sends QAM.',
  reads: ['nt', 'order', 'constellation', 'shaping'],
  build,
  qam: {
    label: (choice) => `SM with ${pointsName(choice)}`,
    choicesFor: (bits, txAntennas) => leastOrder(bits - Math.floor(Math.log2(txAntennas)), 1),
  },
};
