import type { Design, DesignSpec } from './design';
import { leastOrder, modulatedDesign, pointsAt, pointsName, qamPoints } from './qamPoints';
import type { Scheme } from './scheme';

/** Antenna 0 takes the first bits. */
function build({ qamOrder, streams }: DesignSpec): Design {
  const points = qamPoints(qamOrder);
  const antennas = Array.from({ length: streams }, (_, antenna) => antenna);
  const shape = { txAntennas: streams, active: streams, bits: Math.log2(qamOrder) * streams };
  const design = modulatedDesign(shape, points, (index) => ({
    antennas,
    points: pointsAt(index, points, streams),
  }));
  return { ...design, rule: { qamOrder } };
}

export const qam: Scheme = {
  name: 'QAM',
  meaning: 'Quadrature amplitude modulation: amplitude and phase carry the bits.',
  reads: ['order', 'streams', 'shaping'],
  build,
  qam: {
    label: pointsName,
    choicesFor: (bits) => [1, 2, 3, 4].flatMap((streams) => leastOrder(bits, streams)),
  },
};
