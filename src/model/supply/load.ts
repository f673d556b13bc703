import { constellationOf } from '../alphabets/constellation';
import { antennasOf, antennasUsed } from '../schemes/antennasUsed';
import type { Design } from '../schemes/design';
import { qamPoints } from '../schemes/qamPoints';
import type { System } from '../simulation/system';

/** What a design asks of its transmitter. */
export interface TransmitterLoad {
  rfChains: number;
  meanAntennasOn: number;
  /** ξ: the power that the amplifiers would radiate if each one that is on sent the peak, over the mean power. */
  peakToAverage: number;
  /** None where every antenna that is on sends the same value, so that a switch will do. */
  modulators: 'none' | 'one' | 'each';
  /** The depth of the tree of two-way switches before the antennas. */
  switchStages: number;
}

type Source = Pick<System, 'design' | 'constellation'>;

/** What the entries of a symbol are like. */
function entriesOf(source: Source): { meanOn: number; peak: number; areAlike: boolean } {
  const { isOnOff, power, rule, txAntennas } = source.design;
  if (isOnOff) return { meanOn: power, peak: 1, areAlike: true };
  if (rule && 'qamOrder' in rule) {
    const peak = Math.max(...qamPoints(rule.qamOrder).map(([i, q]) => i * i + q * q));
    return { meanOn: txAntennas, peak, areAlike: false };
  }
  const { code, start, entryValue, parts } = source.constellation;
  let [meanOn, peak, areAlike] = [0, 0, true];
  for (let symbol = 0; symbol < code.size; symbol++)
    meanOn += ((start[symbol + 1] - start[symbol]) / parts) * 2 ** -code.lengthOf[symbol];
  for (let at = 0; at < entryValue.length; at += parts) {
    const [real, last] = [entryValue[at], entryValue[at + parts - 1]];
    areAlike &&= real === entryValue[0] && last === entryValue[parts - 1];
    peak = Math.max(peak, real * real + (parts - 1) * last * last);
  }
  return { meanOn, peak, areAlike };
}

/** For any design that can be simulated. */
export function loadOf(source: Source): TransmitterLoad {
  const { design } = source;
  const { meanOn, peak, areAlike } = entriesOf(source);
  // Alamouti's code sends each entry on two antennas.
  const meanAntennasOn = (meanOn * antennasOf(design)) / design.txAntennas;
  const used = antennasUsed(design);
  const modulators = design.sharesModulator ? 'one' : 'each';
  return {
    rfChains: design.rfChains,
    meanAntennasOn,
    peakToAverage: (meanOn * peak) / design.power,
    modulators: areAlike ? 'none' : modulators,
    switchStages: meanAntennasOn > used - 1e-12 ? 0 : Math.ceil(Math.log2(used)),
  };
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
