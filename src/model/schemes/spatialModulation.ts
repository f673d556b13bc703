import { Infeasible } from '../infeasible';
import type { Design, DesignSpec } from './design';
import { modulatedDesign, qamPoints } from './qam';

/** The first bits pick an antenna, the rest a QAM point for it. */
export function spatialModulation({ txAntennas, qamOrder }: DesignSpec): Design {
  if (!Number.isInteger(Math.log2(txAntennas))) {
    throw new Infeasible(`SM needs nt, the number of antennas, to be a power of 2, not ${txAntennas}`);
  }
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
