import { sizeOf } from '../codes/code';
import type { Design, Signal } from '../schemes/design';
import { entryOf } from './gains';
import { listedCount } from './listedSymbols';

/** The symbol that the picture shows: the chosen one if it is listed, or else the first of the second weight or group. */
export function symbolToShow(design: Design, chosen: number | null): number {
  const listed = listedCount(design);
  if (chosen !== null && chosen < listed) return chosen;
  // A heavier or rarer symbol is a sum of several gains, and its likelier competitors show what the prior does.
  const { groups } = design;
  const heavier = groups.findIndex(({ weight }) => weight > groups[0].weight);
  const first = Number(sizeOf(groups.slice(0, Math.max(1, heavier))));
  return first < listed ? first : 0;
}

function squaredDistance(a: Signal, b: Signal): number {
  const entry = (signal: Signal, antenna: number): readonly number[] =>
    signal.antennas.includes(antenna) ? entryOf(signal, signal.antennas.indexOf(antenna)) : [0, 0];
  return [...new Set([...a.antennas, ...b.antennas])].reduce((sum, antenna) => {
    const [x, y] = [entry(a, antenna), entry(b, antenna)];
    return sum + (x[0] - y[0]) ** 2 + (x[1] - y[1]) ** 2;
  }, 0);
}

/**
 * A ρ at which a cloud of received points has a few errors. It solves n·(1 + ρδ²/4)^−N_R = ½: the Chernoff bound
 * for n competitors at the least distance δ. Neither the channel drawn nor the detector changes it.
 */
export function snrWithVisibleErrors(design: Design, rxAntennas: number): number {
  const [first, ...others] = design.signals(Math.min(64, listedCount(design)));
  const least = Math.min(...others.map((other) => squaredDistance(first, other) || Infinity));
  // With few receive antennas every symbol is a near competitor; with many, only those that differ in few antennas.
  const competitors = Math.min(2 ** design.rate, design.txAntennas * design.rate);
  return (4 / least) * ((2 * competitors) ** (1 / rxAntennas) - 1);
}
