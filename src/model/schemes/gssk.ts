import { binomial, floorLog2 } from '../codes/binomial';
import { constantWeightCode } from '../codes/lexicode';
import { countOf } from '../countOf';
import { Infeasible } from '../infeasible';
import type { Design, DesignSpec } from './design';
import { fixedLength, onOffDesign, setsOf } from './onOff';
import type { Scheme } from './scheme';
import { targetRate, wholeBits } from './targetRate';

/** The least weight n_t, up to `heaviest`, that has 2^m words. */
function constantWeight(name: string, spec: DesignSpec, heaviest: number): Design {
  const { txAntennas } = spec;
  const bits = wholeBits(targetRate(spec));
  const bitsAt = (weight: number): number => floorLog2(binomial(txAntennas, weight));
  const most = bitsAt(heaviest);
  if (bits > most) {
    throw new Infeasible(
      most === 0
        ? `${name} needs at least 2 antennas`
        : `${name} on ${countOf(txAntennas, 'antenna')} carries at most ${countOf(most, 'bit')}`,
      most,
    );
  }
  let weight = 1;
  while (bitsAt(weight) < bits) weight++;
  return onOffDesign(
    txAntennas,
    bits,
    setsOf(constantWeightCode(txAntennas, weight), bits, spec),
    fixedLength(bits),
  );
}

export const ssk: Scheme = {
  name: 'SSK',
  meaning: 'Space shift keying: one antenna is on.',
  reads: ['nt', 'rate'],
  build: (spec) => constantWeight(ssk.name, spec, 1),
};

export const gssk: Scheme = {
  name: 'GSSK',
  meaning: 'Generalised SSK: a fixed number of antennas are on.',
  reads: ['nt', 'rate', 'sets'],
  build: (spec) => constantWeight(gssk.name, spec, Math.floor(spec.txAntennas / 2)),
};
