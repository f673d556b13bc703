import { binomial, floorLog2 } from '../codes/binomial';
import { constantWeightCode } from '../codes/lexicode';
import { countOf } from '../countOf';
import { Infeasible } from '../infeasible';
import type { Design, DesignSpec } from './design';
import { wholeBits } from './eeHssk';
import { fixedLength, onOffDesign } from './onOff';

/** The least weight n_t, up to `heaviest`, that has 2^m words. */
function constantWeight(name: string, spec: DesignSpec, heaviest: number): Design {
  const { txAntennas } = spec;
  const bits = wholeBits(spec);
  const bitsAt = (weight: number): number => floorLog2(binomial(txAntennas, weight));
  const most = bitsAt(heaviest);
  if (bits > most) {
    throw new Infeasible(`${name} on ${txAntennas} antennas carries at most ${countOf(most, 'bit')}`, most);
  }
  let weight = 1;
  while (bitsAt(weight) < bits) weight++;
  return onOffDesign(txAntennas, bits, constantWeightCode(txAntennas, weight), fixedLength(bits));
}

export function ssk(spec: DesignSpec): Design {
  return constantWeight('SSK', spec, 1);
}

export function gssk(spec: DesignSpec): Design {
  return constantWeight('GSSK', spec, Math.floor(spec.txAntennas / 2));
}
