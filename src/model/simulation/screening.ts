import { falsePosition } from '../bisect';
import { isRayleigh } from '../channels/fadingEffects';
import { priorCostPerBit, symbolsPerFrame } from '../conditions';
import { meanSymbolsPerFrame } from '../framing';
import { approximateChannel } from '../operatingPoint';
import type { Metric } from '../statistics/estimate';
import { Chernoff } from '../theory/chernoff';
import { pairwiseErrorWithEstimate } from '../theory/pairwiseError';
import { saddlepointError } from '../theory/saddlepoint';
import { mistakesOf, type MistakeClass } from './mistakeClasses';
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
 * fewer receivers and a higher SER. The form is fitted to simulations, and a test holds it against further ones.
 */
function greatestOverlap(competitors: number, ser: number, rxAntennas: number): number {
  return 1.2 * competitors ** Math.min(0.7, 0.7 / rxAntennas ** 1.5 + Math.sqrt(ser));
}

/** Works on every channel and for every uncoded error rate, in about a millisecond for a small design. */
export function screenDesign(
  system: System,
  metric: Metric,
  level: number,
  limitsDb: { min: number; max: number },
): Screening {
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

  function ratesAt(ebN0Db: number): { union: number; least: number } {
    const equivalent = approximateChannel(design, conditions, ebN0Db);
    const chernoff = new Chernoff(channel.statistics, equivalent);
    const canSkip = hasExactPep || equivalent.estimationError === 0;
    let [union, ser, squares] = [1e-300, 0, 0];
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
    return { union, least: union / greatestOverlap(competitors * together, ser, conditions.rxAntennas) };
  }

  const left = ratesAt(limitsDb.max);
  const crossingOf = (kind: keyof typeof left, upToDb: number): number =>
    left[kind] > level
      ? Infinity
      : falsePosition(
          (ebN0Db) => -Math.log(ratesAt(ebN0Db)[kind]),
          -Math.log(level),
          limitsDb.min,
          upToDb,
          0.003,
        );
  const likelyDb = crossingOf('union', limitsDb.max);
  return { likelyDb, leastDb: crossingOf('least', Math.min(likelyDb, limitsDb.max)), floor: left.union };
}
