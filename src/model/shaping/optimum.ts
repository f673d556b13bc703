import { bisect } from '../bisect';
import { sizeOf, type Spectrum } from '../codes/code';
import { countOf } from '../countOf';
import { Infeasible, roundRateDown } from '../infeasible';

/** One member of the family P_i = β^i / Σ|C_i|β^i, the paper's (15). */
export interface Optimum {
  beta: number;
  /** β itself underflows where the classes' energies lie close together. */
  log2Beta: number;
  /** The entropy, in bits per symbol. */
  rate: number;
  power: number;
  /** log2 P_i for each class of the spectrum, since β^63 underflows; −∞ for a class left unused. */
  log2Probability: number[];
}

/** Absorbs the rounding of a rate that was itself computed. */
const RATE_SLACK = 1e-9;
/** log2 of the least ratio between the probabilities of the two lightest classes' symbols. */
const LEAST_LOG2_RATIO = -80;

export function capacityOf(spectrum: Spectrum): number {
  return Math.log2(Number(sizeOf(spectrum)));
}

/** The family at one β, given as log2 β; −∞ stands for 0⁺. */
export function optimumAt(spectrum: Spectrum, log2Beta: number): Optimum {
  const exponents = spectrum.map(({ weight }, i) => (i === 0 ? 0 : (weight - spectrum[0].weight) * log2Beta));
  const shares = spectrum.map(({ count }, i) => Number(count) * 2 ** exponents[i]);
  const total = shares.reduce((sum, share) => sum + share);
  const log2Probability = exponents.map((exponent) => exponent - Math.log2(total));
  let [rate, power] = [0, 0];
  shares.forEach((share, i) => {
    if (share === 0) return;
    rate -= (share / total) * log2Probability[i];
    power += (share / total) * spectrum[i].weight;
  });
  return { beta: 2 ** log2Beta, log2Beta, rate, power, log2Probability };
}

/** The least power that carries `rate` bits: problem (9). */
export function optimumForRate(spectrum: Spectrum, rate: number): Optimum {
  requireTwoWords(spectrum);
  const capacity = capacityOf(spectrum);
  if (rate > capacity + RATE_SLACK) throw tooFewSymbols(sizeOf(spectrum), capacity);
  return solve(spectrum, 'rate', rate);
}

/** The dual form: the most bits that `power` carries. */
export function optimumForPower(spectrum: Spectrum, power: number): Optimum {
  requireTwoWords(spectrum);
  if (power < spectrum[0].weight)
    throw new Infeasible(`the lightest symbol already needs power ${spectrum[0].weight}`);
  const optimum = solve(spectrum, 'power', power);
  if (optimum.rate < 1 - RATE_SLACK) {
    throw new Infeasible(`that power carries ${roundRateDown(optimum.rate)} bits, and the least rate is 1`);
  }
  return optimum;
}

export function tooFewSymbols(size: bigint, greatestRate: number, how = ''): Infeasible {
  const most = countOf(roundRateDown(greatestRate), 'bit');
  return new Infeasible(`${countOf(size, 'symbol')} carry at most ${most}${how}`, greatestRate);
}

export function requireTwoWords(spectrum: Spectrum): void {
  const size = sizeOf(spectrum);
  if (size >= 2n) return;
  throw new Infeasible(`the code has ${size === 0n ? 'no word' : 'only one word'}, and a bit needs two`, 0);
}

/** Rate and power both rise with β, so one search serves both forms. */
function solve(spectrum: Spectrum, quantity: 'rate' | 'power', level: number): Optimum {
  const [lightestOnly, uniform] = [optimumAt(spectrum, -Infinity), optimumAt(spectrum, 0)];
  if (level <= lightestOnly[quantity] + 1e-12) return lightestOnly;
  if (level >= uniform[quantity] - 1e-12) return uniform;
  const counts = spectrum.map(({ count }) => Number(count));
  const lightest = spectrum[0].weight;
  // The same sums as in `optimumAt`, without its lists: a slider calls for hundreds of these searches.
  function valueAt(log2Beta: number): number {
    let [total, excess] = [0, 0];
    for (let i = 0; i < counts.length; i++) {
      const heavier = spectrum[i].weight - lightest;
      const share = counts[i] * Math.exp(heavier * log2Beta * Math.LN2);
      total += share;
      excess += share * heavier;
    }
    return quantity === 'power' ? lightest + excess / total : Math.log2(total) - (log2Beta * excess) / total;
  }
  return optimumAt(spectrum, bisect(valueAt, level, LEAST_LOG2_RATIO / (spectrum[1].weight - lightest), 0));
}

/** How far a design's power lies above the least possible at the rate it achieves, in dB. */
export function penaltyDb(spectrum: Spectrum, achieved: { rate: number; power: number }): number {
  return Math.max(0, 10 * Math.log10(achieved.power / optimumForRate(spectrum, achieved.rate).power));
}
