import { balancedCode } from '../codes/balancedWords';
import { sizeOf, type Code } from '../codes/code';
import { achievedPower, achievedRate, assignLengths, type LengthClass } from '../shaping/symbolGroups';
import type { Design, DesignSpec } from './design';

/** Ranking takes a table for each syndrome. Distance 4 on 64 antennas has 7 checks, and a table of 4 MB. */
const MOST_CHECKS = 7;

/** The design whose symbols are the first words of `code`, with antennas simply on or off. */
export function onOffDesign(
  txAntennas: number,
  targetRate: number,
  code: Code,
  lengths: LengthClass[],
): Design {
  const groups = assignLengths(code.spectrum, lengths);
  return {
    txAntennas,
    targetRate,
    rate: achievedRate(lengths),
    power: achievedPower(groups),
    size: sizeOf(lengths),
    rfChains: groups[groups.length - 1].weight,
    isOnOff: true,
    lengths,
    groups,
    signals: (count) => code.words(count).map((antennas) => ({ antennas })),
    shaping: null,
    rule: code.coset && code.coset.checks.rank <= MOST_CHECKS ? { coset: code.coset } : null,
  };
}

/** Natural binary: 2^bits codewords of one length. */
export function fixedLength(bits: number): LengthClass[] {
  return [{ length: bits, count: 1n << BigInt(bits) }];
}

/** The words of a code that stand for `bits` equally likely bits. */
export function setsOf(code: Code, bits: number, { sets }: Pick<DesignSpec, 'sets'>): Code {
  return sets === 'balanced' ? balancedCode(code, 1n << BigInt(bits)) : code;
}
