import type { TransmitterLoad } from './load';

export interface Hardware {
  /** The path loss, the noise figure and any margin. */
  lossDb: number;
  /** For each stage of switches. */
  switchLossDb: number;
  symbolsPerSecond: number;
  /** Of an amplifier. */
  efficiency: number;
  /** Whether an amplifier that is on draws what its peak needs. */
  backsOff: boolean;
  /** In watts: for each RF chain, each modulator, each receive antenna, and all else. */
  chainPower: number;
  modulatorPower: number;
  receiverPower: number;
  fixedPower: number;
  /** The share of its power that a chain saves while it is off. */
  sleep: number;
  /** The bits that there are to send in a symbol period. A faster design waits, with its circuits on. */
  traffic: number;
}

/** A design at work. */
export interface Operation {
  load: TransmitterLoad;
  /** N_R */
  receivers: number;
  /** The information bits that it can deliver in a symbol period. */
  bitsPerPeriod: number;
}

/** In joules per information bit. */
export interface SupplyEnergy {
  amplifiers: number;
  circuits: number;
}

/** kT at 290 K, in joules. */
const NOISE_DENSITY = 1.380649e-23 * 290;

export function circuitWatts({ load, receivers }: Operation, hardware: Hardware): number {
  const { chainPower, modulatorPower, receiverPower, fixedPower, sleep } = hardware;
  const awake = load.rfChains - sleep * (load.rfChains - load.meanAntennasOn);
  const modulators = { none: 0, one: 1, each: awake }[load.modulators];
  return fixedPower + receiverPower * receivers + chainPower * awake + modulatorPower * modulators;
}

/** The bits in a symbol period that the circuits' energy is divided by. */
export function bitsSent({ bitsPerPeriod }: Operation, { traffic }: Hardware): number {
  return Math.min(bitsPerPeriod, traffic);
}

/**
 * What the supply gives for one bit (Björnson, Hoydis and Sanguinetti, Massive MIMO Networks, chapter 5).
 * `ebN0Db` is for a noise variance of N0.
 */
export function joulesPerBit(operation: Operation, ebN0Db: number, hardware: Hardware): SupplyEnergy {
  const { load } = operation;
  const { lossDb, switchLossDb, symbolsPerSecond, efficiency, backsOff } = hardware;
  const amplified = NOISE_DENSITY * 10 ** ((ebN0Db + lossDb + switchLossDb * load.switchStages) / 10);
  return {
    amplifiers: (amplified * (backsOff ? load.peakToAverage : 1)) / efficiency,
    circuits: circuitWatts(operation, hardware) / (bitsSent(operation, hardware) * symbolsPerSecond),
  };
}
