import { falsePosition } from '../bisect';
import { isRayleigh } from '../channels/fadingEffects';
import { priorCostPerBit, symbolsPerFrame } from '../conditions';
import { meanSymbolsPerFrame } from '../framing';
import { approximateChannel } from '../operatingPoint';
import type { Metric } from '../statistics/estimate';
import { Chernoff } from '../theory/chernoff';
import { pairwiseErrorWithEstimate } from '../theory/pairwiseError';
import { saddlepointError } from '../theory/saddlepoint';
import { mistakesOf, type MistakeClass, samplingAllowance } from './mistakeClasses';
import type { System } from './system';

/** The Eb/N0 that a design needs by theory alone, in dB. Each is Infinity where the level is never reached. */
export interface Screening {
  /** By a union of the pairwise errors, which overstates the error rate. */
  likelyDb: number;
  /** The design is taken to need no less. */
  leastDb: number;
  /** The error rate that is left at the greatest Eb/N0, by the union. */
  floor: number;
}

/** A union of pairwise errors: for the error rate that is asked about, and for the SER. */
export interface Rates {
  union: number;
  ser: number;
  /** How many competitors share in it. Over one channel for a frame, each of its symbols has its own. */
  competitors: number;
}

export const OVERLAP = { factor: 1.2, ofReceivers: 0.7 };
const GREATEST_POWER = 0.7;
const FIRST_GUESS_DB = 5;

/** How much one such mistake, made once for each symbol sent, adds to the error rate. */
function costOf(
  { extraBits, wrongBits }: MistakeClass,
  metric: Metric,
  { design, conditions }: System,
): number {
  if (metric === 'ser') return 1;
  const symbols = meanSymbolsPerFrame(design.lengths, conditions.frameBits);
  // Borrowed bits are discarded, right or wrong.
  const kept = conditions.frameBits / (symbols * design.rate);
  if (metric !== 'ber') return symbols * kept;
  // After a slip, half of the rest of the frame is wrong.
  return extraBits === 0 ? wrongBits / design.rate : symbols / 4;
}

/**
 * The factor by which a union of pairwise errors may overstate an error rate. Errors overlap more with more competitors,
 * fewer receivers and a higher SER. `npm run overlap` fits the form to simulations, and a test holds it against further ones.
 */
export function greatestOverlap(
  { competitors, ser }: Rates,
  rxAntennas: number,
  { factor, ofReceivers } = OVERLAP,
): number {
  return factor * competitors ** Math.min(GREATEST_POWER, ofReceivers / rxAntennas ** 1.5 + Math.sqrt(ser));
}

/** The union of a design's pairwise errors, as a function of Eb/N0. */
export function unionOfErrors(system: System, metric: Metric): (ebN0Db: number) => Rates {
  const { design, conditions, channel } = system;

  const hasExactPep = isRayleigh(conditions.channel);
  const costPerBit = priorCostPerBit(conditions);
  const terms = mistakesOf(system, metric === 'ber')
    .map((mistake) => ({
      pair: mistake.geometry,
      logPriorRatio: costPerBit * mistake.extraBits,
      weight: mistake.competitors,
      cost: costOf(mistake, metric, system),
    }))
    .toSorted((a, b) => a.pair.distanceSquared - b.pair.distanceSquared);
  // Over one channel, the symbols of a frame fail together.
  const together =
    conditions.fading === 'frame' && metric !== 'ser' ? symbolsPerFrame(design, conditions) : 1;

  function ratesAt(ebN0Db: number): Rates {
    const equivalent = approximateChannel(design, conditions, ebN0Db);
    const chernoff = new Chernoff(channel.statistics, equivalent);
    const canSkip = hasExactPep || equivalent.estimationError === 0;
    let union = 1e-300;
    let ser = 0;
    let squares = 0;
    for (const { pair, logPriorRatio, weight, cost } of terms) {
      if (canSkip && cost * weight * chernoff.bound(pair, logPriorRatio) < 3e-4 * union) continue;
      const error = hasExactPep
        ? pairwiseErrorWithEstimate(pair, logPriorRatio, conditions.rxAntennas, equivalent)
        : saddlepointError(pair, logPriorRatio, channel.statistics, equivalent);
      union += cost * weight * error;
      ser += weight * error;
      squares += weight * error * error;
    }
    // Kish's effective number of the competitors.
    const competitors = squares > 0 ? Math.max(1, (ser * ser) / squares) : 1;
    return { union, ser, competitors: competitors * together };
  }

  return ratesAt;
}

/** Works on every channel and for every uncoded error rate, in about a millisecond for a small design. */
export function screenDesign(
  system: System,
  metric: Metric,
  level: number,
  limitsDb: { min: number; max: number },
): Screening {
  const ratesAt = unionOfErrors(system, metric);
  const tried = new Map([FIRST_GUESS_DB, limitsDb.max].map((ebN0Db) => [ebN0Db, ratesAt(ebN0Db)]));
  // Each search starts between the nearest points that any has tried.
  function crossingOf(rateOf: (rates: Rates) => number): number {
    const sides = [...tried].map(([ebN0Db, rates]) => ({ ebN0Db, isAbove: rateOf(rates) > level }));
    const high = Math.min(...sides.flatMap(({ ebN0Db, isAbove }) => (isAbove ? [] : [ebN0Db])));
    const low = Math.max(limitsDb.min, ...sides.flatMap(({ ebN0Db }) => (ebN0Db < high ? [ebN0Db] : [])));
    function depthAt(ebN0Db: number): number {
      const rates = tried.get(ebN0Db) ?? ratesAt(ebN0Db);
      tried.set(ebN0Db, rates);
      return -Math.log(rateOf(rates));
    }
    return high === Infinity ? high : falsePosition(depthAt, -Math.log(level), low, high, 0.003);
  }
  return {
    likelyDb: crossingOf(({ union }) => union),
    leastDb: crossingOf(
      (rates) =>
        rates.union / samplingAllowance(system) / greatestOverlap(rates, system.conditions.rxAntennas),
    ),
    floor: tried.get(limitsDb.max)?.union ?? 0,
  };
}
