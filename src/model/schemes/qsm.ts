import { NoAlphabet } from '../infeasible';
import type { Design, DesignSpec, QamPoint, Signal } from './design';
import { leastOrder, modulatedDesign, pointsName, qamPoints, requirePowerOfTwo } from './qamPoints';
import type { Scheme } from './scheme';

const LEAST_ORDER = 4;

function split([inPhase, quadrature]: QamPoint, first: number, second: number): Signal {
  if (first === second) return { antennas: [first], points: [[inPhase, quadrature]] };
  const points: QamPoint[] = [
    [inPhase, 0],
    [0, quadrature],
  ];
  return first < second
    ? { antennas: [first, second], points }
    : { antennas: [second, first], points: points.toReversed() };
}

/** The bits pick an antenna for a point's in-phase part, then one for its quadrature part, then the point. */
function build({ txAntennas, qamOrder }: DesignSpec): Design {
  requirePowerOfTwo(qsm.name, txAntennas);
  if (qamOrder < LEAST_ORDER)
    throw new NoAlphabet(`QSM needs points with two parts, so an order of at least ${LEAST_ORDER}`);
  const points = qamPoints(qamOrder);
  const bits = Math.log2(txAntennas ** 2 * qamOrder);
  // Two antennas share one point, so the power is that of one.
  const design = modulatedDesign({ txAntennas, active: 1, bits }, points, (index) => {
    const pair = Math.floor(index / qamOrder);
    return split(points[index % qamOrder], Math.floor(pair / txAntennas), pair % txAntennas);
  });
  // Every (N_T + 1)-th pair of antennas is one antenna twice, so groups of weight 1 and 2 alternate.
  const groups = Array.from({ length: 2 * txAntennas - 1 }, (_, i) => ({
    weight: 1 + (i % 2),
    length: bits,
    count: BigInt(qamOrder * txAntennas ** (i % 2)),
  }));
  return { ...design, groups, rfChains: groups.at(1)?.weight ?? 1, sharesModulator: true };
}

export const qsm: Scheme = {
  name: 'QSM',
  meaning: 'Quadrature spatial modulation: the two parts of a QAM point each pick their own antenna.',
  reads: ['nt', 'order', 'shaping'],
  build,
  qam: {
    label: ({ qamOrder }) => `QSM with ${pointsName({ qamOrder, constellation: 'qam' })}`,
    choicesFor: (bits, txAntennas) =>
      leastOrder(Math.max(Math.log2(LEAST_ORDER), bits - 2 * Math.floor(Math.log2(txAntennas))), 1),
  },
};
