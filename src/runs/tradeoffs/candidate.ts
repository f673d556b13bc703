import { groups, least } from 'd3';
import { type SchemeKey, SCHEME_KEYS } from '../../model/schemes/schemes';
import type { Screening } from '../../model/simulation/screening';
import type { Operation } from '../../model/supply/joules';
import type { Settings } from '../../settings/settings';
import type { Crossing } from '../goal';

/** A design that carries the rate, and what is known so far of the Eb/N0 that it needs. */
export interface Candidate extends Screening, Operation {
  /** Gives the design again, on the need's channel. */
  settings: Settings;
  /** Equal for one design under two names. */
  fingerprint: string;
  antennas: number;
  rate: number;
  power: number;
  hasEqualCodewords: boolean;
  /** The share of the time that pilots leave for data. */
  dataShare: number;
  /** `likelyDb` as the screening gave it, before any simulation moved it. */
  screenedDb: number;
  /** Null until it is simulated. */
  simulated: Crossing | null;
  /** Its error floor, where that was asked for and seen. */
  simulatedFloor?: number;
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

/** Half the 95% interval of its reading, or 0 without one. */
export function marginDb({ simulated }: Candidate): number {
  return simulated?.reading ? simulated.reading.high - simulated.reading.value : 0;
}

export function isConfirmed({ simulated }: Candidate): boolean {
  return Boolean(simulated?.reading);
}

/** Only the screening, or a simulation that was cut short, has given its figure. */
export function isRough({ simulated }: Candidate): boolean {
  return !simulated?.reading || simulated.isRough;
}

/** Designs that lie this close tie. It is less than a reading's usual margin, and rounds to nothing in a gap. */
export const TIE_DB = 0.05;

/** Negative where `a` is the simpler: by its chains, modulators, codewords, antennas, spacing, and last its name. */
export function bySimplicity(a: Candidate, b: Candidate): number {
  return (
    a.load.rfChains - b.load.rfChains ||
    Number(a.load.modulators !== 'none') - Number(b.load.modulators !== 'none') ||
    Number(b.hasEqualCodewords) - Number(a.hasEqualCodewords) ||
    a.antennas - b.antennas ||
    a.settings.spacing - b.settings.spacing ||
    SCHEME_KEYS.indexOf(a.settings.scheme) - SCHEME_KEYS.indexOf(b.settings.scheme)
  );
}

/** Whether a design costs no more than another, but for a difference too small to count. */
export function matches(design: Candidate, other: Candidate, cost: Cost = radiated): boolean {
  return cost(design, neededDb(design) - TIE_DB) <= cost(other, neededDb(other));
}

export function ties(a: Candidate, b: Candidate, cost: Cost = radiated): boolean {
  return matches(a, b, cost) && matches(b, a, cost);
}

function cheapestOf(candidates: readonly Candidate[], cost: Cost = radiated): Candidate | null {
  const meeting = candidates.filter((each) => neededDb(each) < Infinity);
  return least(meeting, (each) => cost(each, neededDb(each))) ?? null;
}

/** The cheapest that meets the goal. A tie goes to the simpler design, unless that is only screened and the other is not. */
export function bestOf(candidates: readonly Candidate[], cost: Cost = radiated): Candidate | null {
  const cheapest = cheapestOf(candidates, cost);
  if (!cheapest) return null;
  const tied = candidates.filter(
    (each) => (each.simulated || !cheapest.simulated) && matches(each, cheapest, cost),
  );
  const order = (a: Candidate, b: Candidate): number =>
    bySimplicity(a, b) ||
    Number(!a.simulated) - Number(!b.simulated) ||
    cost(a, neededDb(a)) - cost(b, neededDb(b));
  return least(tied, order) ?? cheapest;
}

export function ofScheme(candidates: readonly Candidate[], scheme: SchemeKey): Candidate[] {
  return candidates.filter(({ settings }) => settings.scheme === scheme);
}

/** The places of the array from a design's first antenna to its last. */
export function spanOf({ antennas, settings }: Candidate): number {
  return (antennas - 1) * settings.spacing + 1;
}

export function within(candidates: readonly Candidate[], antennas: number, rfChains: number): Candidate[] {
  return candidates.filter((each) => spanOf(each) <= antennas && each.load.rfChains <= rfChains);
}

/** The designs that no other matches in Eb/N0, RF chains and antennas all at once. */
export function paretoFront(candidates: readonly Candidate[]): Candidate[] {
  const front: Candidate[] = [];
  const byHardware = groups(candidates, (each) => `${spanOf(each)} ${each.load.rfChains}`)
    .flatMap(([, alike]) => bestOf(alike) ?? [])
    .toSorted((a, b) => spanOf(a) - spanOf(b) || a.load.rfChains - b.load.rfChains);
  for (const next of byHardware)
    if (!front.some((kept) => kept.load.rfChains <= next.load.rfChains && matches(kept, next)))
      front.push(next);
  return front;
}

/** The share of a data symbol's bits that is information, with an ideal code. */
export function codeRateOf({ bitsPerPeriod, dataShare, rate }: Candidate): number {
  return bitsPerPeriod / dataShare / rate;
}
