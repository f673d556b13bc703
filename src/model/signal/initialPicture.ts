import { isRayleigh } from '../channels/fadingEffects';
import { sizeOf } from '../codes/code';
import type { Conditions } from '../conditions';
import type { Design, Signal } from '../schemes/design';
import { drawGains } from './drawGains';
import { entryOf, gainOf, type Gains } from './gains';
import { listedCount } from './listedSymbols';
import type { Point } from './plane';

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

/** The entries of a − b, by antenna. */
function differenceOf(a: Signal, b: Signal): [antenna: number, entry: Point][] {
  const entry = (signal: Signal, antenna: number): Point =>
    signal.antennas.includes(antenna) ? entryOf(signal, signal.antennas.indexOf(antenna)) : [0, 0];
  return [...new Set([...a.antennas, ...b.antennas])].map((antenna) => {
    const [x, y] = [entry(a, antenna), entry(b, antenna)];
    return [antenna, [x[0] - y[0], x[1] - y[1]]];
  });
}

/** The mean of |h·e|² at one receiver is measured on this many rows of H. */
const SAMPLED_ROWS = 64;

/** The mean squared distance at a receiver between the points of two symbols. On Rayleigh fading it is that between the symbols. */
function receivedDistance(a: Signal, b: Signal, sample: Gains | null): number {
  const difference = differenceOf(a, b);
  if (!sample) return difference.reduce((sum, [, [real, imaginary]]) => sum + real ** 2 + imaginary ** 2, 0);
  let total = 0;
  for (let row = 0; row < sample.rxAntennas; row++) {
    let [real, imaginary] = [0, 0];
    for (const [antenna, [c, d]] of difference) {
      const [x, y] = gainOf(sample, antenna, row);
      real += x * c - y * d;
      imaginary += x * d + y * c;
    }
    total += real ** 2 + imaginary ** 2;
  }
  return total / sample.rxAntennas;
}

/**
 * A ρ at which a cloud of received points has a few errors. It solves n·(1 + ρδ²/4)^−N_R = ½: the Chernoff bound
 * for n competitors at the least distance δ, which a line of sight or correlation shortens.
 * Neither the channel drawn nor the detector changes it.
 */
export function snrWithVisibleErrors(design: Design, conditions: Conditions, rxAntennas: number): number {
  const { channel } = conditions;
  const known = { estimationError: 0, shrinkage: 1 };
  const sampled = { ...conditions, rxAntennas: SAMPLED_ROWS, channel: { ...channel, rxCorrelation: 0 } };
  const sample = isRayleigh(channel) ? null : drawGains(sampled, known, design.txAntennas, 0, 0);
  const [first, ...others] = design.signals(Math.min(64, listedCount(design)));
  const least = Math.min(...others.map((other) => receivedDistance(first, other, sample) || Infinity));
  // With few receive antennas every symbol is a near competitor; with many, only those that differ in few antennas.
  const competitors = Math.min(2 ** design.rate, design.txAntennas * design.rate);
  return (4 / least) * ((2 * competitors) ** (1 / rxAntennas) - 1);
}
