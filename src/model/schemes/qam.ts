import type { Design, DesignSpec } from './design';
import { leastOrder, modulatedDesign, pointsAt, pointsName, isGrid, pointsOf } from './qamPoints';
import type { Scheme } from './scheme';

export const MOST_STREAMS = 32;

/** Antenna 0 takes the first bits. */
function build(spec: DesignSpec): Design {
  const { qamOrder, streams } = spec;
  const points = pointsOf(spec);
  const antennas = Array.from({ length: streams }, (_, antenna) => antenna);
  const shape = { txAntennas: streams, active: streams, bits: Math.log2(qamOrder) * streams };
  const design = modulatedDesign(shape, points, (index) => ({
    antennas,
    points: pointsAt(index, points, streams),
  }));
  return { ...design, rule: isGrid(spec) ? { qamOrder } : null };
}

export const qam: Scheme = {
  name: 'QAM',
  meaning: 'Quadrature amplitude modulation: amplitude and phase carry the bits.',
  reads: ['order', 'constellation', 'streams', 'shaping'],
  build,
  qam: {
    label: (choice) => pointsName(choice, choice.streams),
    choicesFor: (bits) => Array.from({ length: MOST_STREAMS }, (_, i) => leastOrder(bits, i + 1)).flat(),
  },
};
