import type { SchemeKey } from '../../model/schemes/schemes';
import type { Screening } from '../../model/simulation/screening';
import type { TransmitterLoad } from '../../model/supply/load';
import type { Settings } from '../../settings/settings';
import type { Crossing } from '../goal';

/** A design that carries the rate, and what is known so far of the Eb/N0 that it needs. */
export interface Candidate extends Screening {
  /** Gives the design again, on the need's channel. */
  settings: Settings;
  antennas: number;
  rate: number;
  power: number;
  load: TransmitterLoad;
  bitsPerPeriod: number;
  /** Null until it is simulated. */
  simulated: Crossing | null;
}

/** A cost that rises with the Eb/N0 that a design needs. */
export type Cost = (candidate: Candidate, ebN0Db: number) => number;

export const radiated: Cost = (_, ebN0Db) => ebN0Db;

/** The simulator gave up on it, so that only the screening speaks for it. */
export function isBeyondSimulation({ simulated }: Candidate): boolean {
  return (
    simulated?.reason === 'hard' || simulated?.reason === 'unseen' || simulated?.reason === 'interrupted'
  );
}

/** The best figure there is. Infinity where the design never meets the goal. */
export function neededDb(candidate: Candidate): number {
  const { simulated, likelyDb } = candidate;
  return simulated === null || isBeyondSimulation(candidate)
    ? likelyDb
    : (simulated.reading?.value ?? Infinity);
}

export function isConfirmed({ simulated }: Candidate): boolean {
  return Boolean(simulated?.reading);
}

/** Only the screening, or a simulation that was cut short, has given its figure. */
export function isRough({ simulated }: Candidate): boolean {
  return !simulated?.reading || simulated.isRough;
}

/** The cheapest that meets the goal. The earlier wins a tie, so one design under two names keeps the plainer. */
export function bestOf(candidates: readonly Candidate[], cost: Cost = radiated): Candidate | null {
  let [best, least]: [Candidate | null, number] = [null, Infinity];
  for (const candidate of candidates) {
    const own = cost(candidate, neededDb(candidate));
    if (own < least) [best, least] = [candidate, own];
  }
  return best;
}

export function ofScheme(candidates: readonly Candidate[], scheme: SchemeKey): Candidate[] {
  return candidates.filter(({ settings }) => settings.scheme === scheme);
}

export function within(candidates: readonly Candidate[], antennas: number, rfChains: number): Candidate[] {
  return candidates.filter((each) => each.antennas <= antennas && each.load.rfChains <= rfChains);
}

/** The designs that no other matches in Eb/N0, RF chains and antennas all at once. */
export function paretoFront(candidates: readonly Candidate[]): Candidate[] {
  const front: Candidate[] = [];
  const byHardware = candidates
    .filter((each) => neededDb(each) < Infinity)
    .toSorted(
      (a, b) => a.antennas - b.antennas || a.load.rfChains - b.load.rfChains || neededDb(a) - neededDb(b),
    );
  for (const next of byHardware)
    if (!front.some((kept) => kept.load.rfChains <= next.load.rfChains && neededDb(kept) <= neededDb(next)))
      front.push(next);
  return front;
}
