import type { Design, DesignSpec } from './design';
import { leastOrder, modulatedDesign, pointsName, qamPoints, requirePowerOfTwo } from './qamPoints';
import type { Scheme } from './scheme';

/** The first bits pick an antenna, the rest a QAM point for it. */
function build({ txAntennas, qamOrder }: DesignSpec): Design {
  requirePowerOfTwo(spatialModulation.name, txAntennas);
  const points = qamPoints(qamOrder);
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
  reads: ['nt', 'order', 'shaping'],
  build,
  qam: {
    label: ({ qamOrder }) => `SM with ${pointsName({ qamOrder, streams: 1 })}`,
    choicesFor: (bits, txAntennas) => leastOrder(bits - Math.floor(Math.log2(txAntennas)), 1),
  },
};
