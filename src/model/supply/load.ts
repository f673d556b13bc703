import type { Design, QamPoint } from '../schemes/design';
import { qamPoints } from '../schemes/qamPoints';

/** What a design asks of its transmitter. */
export interface TransmitterLoad {
  rfChains: number;
  meanAntennasOn: number;
  /** ξ: the power that the amplifiers would radiate if each one that is on sent the peak, over the mean power. */
  peakToAverage: number;
  /** False where every antenna that is on sends the same value, so that a switch will do. */
  needsModulator: boolean;
}

/** For any design that can be simulated. */
export function loadOf(design: Design): TransmitterLoad {
  const { rfChains, power, rule } = design;
  if (design.isOnOff) return { rfChains, meanAntennasOn: power, peakToAverage: 1, needsModulator: false };
  if (rule && 'qamOrder' in rule) {
    const peak = Math.max(...qamPoints(rule.qamOrder).map(([i, q]) => i * i + q * q));
    return {
      rfChains,
      meanAntennasOn: rfChains,
      peakToAverage: (rfChains * peak) / power,
      needsModulator: true,
    };
  }
  const signals = design.signals(Number(design.size));
  let [symbol, meanAntennasOn, peak, needsModulator] = [0, 0, 0, false];
  let first: QamPoint | undefined;
  for (const { length, count } of design.lengths) {
    for (const end = symbol + Number(count); symbol < end; symbol++) {
      const { antennas, points = antennas.map((): QamPoint => [1, 0]) } = signals[symbol];
      meanAntennasOn += antennas.length * 2 ** -length;
      for (const point of points) {
        first ??= point;
        needsModulator ||= point[0] !== first[0] || point[1] !== first[1];
        peak = Math.max(peak, point[0] ** 2 + point[1] ** 2);
      }
    }
  }
  return { rfChains, meanAntennasOn, peakToAverage: (meanAntennasOn * peak) / power, needsModulator };
}
