import { constellationOf } from '../alphabets/constellation';
import type { Design } from '../schemes/design';
import { qamPoints } from '../schemes/qamPoints';
import type { System } from '../simulation/system';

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
export function loadOf(system: Pick<System, 'design' | 'constellation'>): TransmitterLoad {
  const { design } = system;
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
  const { code, start, entryValue, parts } = system.constellation;
  let [meanAntennasOn, peak, needsModulator] = [0, 0, false];
  for (let symbol = 0; symbol < code.size; symbol++)
    meanAntennasOn += ((start[symbol + 1] - start[symbol]) / parts) * 2 ** -code.lengthOf[symbol];
  for (let at = 0; at < entryValue.length; at += parts) {
    const [real, last] = [entryValue[at], entryValue[at + parts - 1]];
    needsModulator ||= real !== entryValue[0] || last !== entryValue[parts - 1];
    peak = Math.max(peak, real * real + (parts - 1) * last * last);
  }
  return { rfChains, meanAntennasOn, peakToAverage: (meanAntennasOn * peak) / power, needsModulator };
}

/** The same for a design that is not being simulated. */
export function loadOfDesign(design: Design): TransmitterLoad {
  return loadOf({
    design,
    get constellation() {
      return constellationOf(design);
    },
  });
}
