import { NoAlphabet } from '../infeasible';
import type { Design, QamPoint, Signal, DesignSpec } from './design';
import { fixedLength } from './onOff';
import type { QamChoice } from './scheme';

const MOST_BITS_PER_POINT = 10;

type Modulation = Pick<DesignSpec, 'qamOrder' | 'constellation'>;

/** "BPSK", "16-QAM", "8-PSK", "2-stream QPSK". */
export function pointsName({ qamOrder, constellation }: Modulation, streams = 1): string {
  const name = { 2: 'BPSK', 4: 'QPSK' }[qamOrder] ?? `${qamOrder}-${constellation.toUpperCase()}`;
  return streams > 1 ? `${streams}-stream ${name}` : name;
}

export function axisLevels(order: number): [inPhase: number, quadrature: number] {
  const quadrature = 2 ** Math.floor(Math.log2(order) / 2);
  return [order / quadrature, quadrature];
}

/** The grid ±1, ±3…, Gray along each axis; the in-phase bits come first and take the odd one. */
export function qamPoints(order: number): QamPoint[] {
  const [inPhaseLevels, quadratureLevels] = axisLevels(order);
  return Array.from({ length: order }, (_, bits) => [
    grayLevel(Math.floor(bits / quadratureLevels), inPhaseLevels),
    grayLevel(bits % quadratureLevels, quadratureLevels),
  ]);
}

/** Up to order 4, the grid is PSK already. */
export function isGrid({ qamOrder, constellation }: Modulation): boolean {
  return constellation === 'qam' || qamOrder <= 4;
}

/** The unit circle, on which point k has the Gray label k xor ⌊k/2⌋. Rounding makes the points on the axes exact. */
function pskPoints(order: number): QamPoint[] {
  const rounded = (part: number): number => Number(part.toFixed(15)) + 0;
  const points = Array<QamPoint>(order);
  for (let k = 0; k < order; k++) {
    const angle = (2 * Math.PI * k) / order;
    points[k ^ (k >> 1)] = [rounded(Math.cos(angle)), rounded(Math.sin(angle))];
  }
  return points;
}

/** A constellation's points, by their labels. */
export function pointsOf(modulation: Modulation): QamPoint[] {
  return (isGrid(modulation) ? qamPoints : pskPoints)(modulation.qamOrder);
}

/** The amplitude that `bits` stand for on an axis of `levels` levels. */
export function grayLevel(bits: number, levels: number): number {
  let position = 0;
  for (let shifted = bits; shifted > 0; shifted >>= 1) position ^= shifted;
  return 2 * position - (levels - 1);
}

/** A design of equally likely symbols in which `active` antennas each send one of `points`. */
export function modulatedDesign(
  shape: { txAntennas: number; active: number; bits: number },
  points: readonly QamPoint[],
  signalAt: (index: number) => Signal,
): Design {
  const { txAntennas, active, bits } = shape;
  const lengths = fixedLength(bits);
  return {
    txAntennas,
    targetRate: bits,
    rate: bits,
    power: (active * points.reduce((sum, [i, q]) => sum + i * i + q * q, 0)) / points.length,
    size: lengths[0].count,
    rfChains: active,
    isOnOff: false,
    lengths,
    groups: [{ ...lengths[0], weight: active }],
    signals(count) {
      const signals: Signal[] = [];
      for (let index = 0; index < count; index++) signals.push(signalAt(index));
      return signals;
    },
    shaping: null,
    rule: null,
  };
}

/** The least order that puts `bits` on `streams` points. The list is empty where that would pass 1024. */
export function leastOrder(bits: number, streams: number): QamChoice[] {
  const each = Math.max(1, Math.ceil(bits / streams));
  return each <= MOST_BITS_PER_POINT ? [{ qamOrder: 2 ** each, streams }] : [];
}

/** For a scheme whose bits pick an antenna. */
export function requirePowerOfTwo(name: string, txAntennas: number): void {
  if (!Number.isInteger(Math.log2(txAntennas)))
    throw new NoAlphabet(`${name} needs nt, the number of antennas, to be a power of 2, not ${txAntennas}`);
}

/** The points of `streams` antennas that the digits of `index` stand for. The first antenna has the first bits. */
export function pointsAt(index: number, points: readonly QamPoint[], streams: number): QamPoint[] {
  const chosen = Array<QamPoint>(streams);
  for (let stream = streams - 1, rest = index; stream >= 0; stream--, rest = Math.floor(rest / points.length))
    chosen[stream] = points[rest % points.length];
  return chosen;
}
