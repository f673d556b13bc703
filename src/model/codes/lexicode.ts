import { binomial } from './binomial';
import type { Code } from './code';
import { cosetSpectrum } from './cosetSpectrum';
import { cosetWords } from './cosetWords';
import { lexicodeChecks, type ParityChecks } from './parityChecks';

/** The syndrome table has 2^16 entries at distance 8 on 32 antennas, and would outgrow memory beyond. */
export function greatestDistance(txAntennas: number): number {
  return txAntennas <= 32 ? 8 : 6;
}

export function cosetCode(checks: ParityChecks, syndrome: number): Code {
  const spectrum = cosetSpectrum(checks, syndrome);
  return {
    coset: { checks, syndrome },
    spectrum,
    words: (count) => cosetWords(checks, syndrome, spectrum, count),
  };
}

const paperCodes = new Map<string, Code>();

/** The lexicode with antenna 0 complemented, as the paper complements the last bit of a linear code. */
export function paperCode(txAntennas: number, minDistance: number): Code {
  const key = `${txAntennas} ${minDistance}`;
  const checks = lexicodeChecks(txAntennas, minDistance);
  const code = paperCodes.get(key) ?? cosetCode(checks, checks.columns[0]);
  paperCodes.set(key, code);
  return code;
}

/** Every word of one weight: U_i in the paper. */
export function constantWeightCode(txAntennas: number, weight: number): Code {
  const spectrum = [{ weight, count: binomial(txAntennas, weight) }];
  const checks = lexicodeChecks(txAntennas, 1);
  return {
    coset: { checks, syndrome: 0 },
    spectrum,
    words: (count) => cosetWords(checks, 0, spectrum, count),
  };
}
