import type { TransmitterLoad } from './load';

export interface Hardware {
  /** The path loss, the noise figure and any margin. */
  lossDb: number;
  symbolsPerSecond: number;
  /** Of an amplifier. */
  efficiency: number;
  /** Whether an amplifier that is on draws what its peak needs. */
  backsOff: boolean;
  /** In watts: for each RF chain, more for one with a modulator, and for all else. */
  chainPower: number;
  modulatorPower: number;
  fixedPower: number;
  /** The share of its power that a chain saves while it is off. */
  sleep: number;
}

/** In joules per information bit. */
export interface SupplyEnergy {
  amplifiers: number;
  circuits: number;
}

/** kT at 290 K, in joules. */
const NOISE_DENSITY = 1.380649e-23 * 290;

/**
 * What the supply gives for one bit (Björnson, Hoydis and Sanguinetti, Massive MIMO Networks, chapter 5).
 * `ebN0Db` is for a noise variance of N0, and `bitsPerPeriod` are the information bits of one symbol period.
 */
export function joulesPerBit(
  load: TransmitterLoad,
  bitsPerPeriod: number,
  ebN0Db: number,
  hardware: Hardware,
): SupplyEnergy {
  const { lossDb, symbolsPerSecond, efficiency, backsOff, chainPower, modulatorPower, fixedPower, sleep } =
    hardware;
  const radiated = NOISE_DENSITY * 10 ** ((ebN0Db + lossDb) / 10);
  const chain = chainPower + (load.needsModulator ? modulatorPower : 0);
  const awake = load.rfChains - sleep * (load.rfChains - load.meanAntennasOn);
  return {
    amplifiers: (radiated * (backsOff ? load.peakToAverage : 1)) / efficiency,
    circuits: (fixedPower + chain * awake) / (bitsPerPeriod * symbolsPerSecond),
  };
}
