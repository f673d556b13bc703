import { sizeOf } from '../codes/code';
import { achievedRate, type LengthClass, type SymbolGroup } from '../shaping/symbolGroups';
import type { Design, Signal } from './design';

/** ‖x‖² */
export function energyOf({ antennas, points }: Signal): number {
  return points?.reduce((sum, [i, q]) => sum + i * i + q * q, 0) ?? antennas.length;
}

/** The design that gives the sorted `lengths` to the first of `signals`. `weights` has one entry for each signal. */
export function listedDesign(
  txAntennas: number,
  signals: readonly Signal[],
  weights: readonly number[],
  lengths: readonly LengthClass[],
): Design {
  const used = signals.slice(0, Number(sizeOf(lengths)));
  const lengthOf = lengths.flatMap(({ length, count }) => Array<number>(Number(count)).fill(length));
  const groups: SymbolGroup[] = [];
  lengthOf.forEach((length, symbol) => {
    const last = groups.at(-1);
    if (last?.length === length && last.weight === weights[symbol]) last.count++;
    else groups.push({ weight: weights[symbol], length, count: 1n });
  });
  return {
    txAntennas,
    targetRate: achievedRate(lengths),
    rate: achievedRate(lengths),
    power: used.reduce((sum, signal, symbol) => sum + energyOf(signal) * 2 ** -lengthOf[symbol], 0),
    size: sizeOf(lengths),
    rfChains: Math.max(...used.map(({ antennas }) => antennas.length)),
    isOnOff: used.every(({ points }) => !points),
    lengths,
    groups,
    signals: (count) => used.slice(0, count),
    shaping: null,
    rule: null,
  };
}
