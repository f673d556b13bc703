import { affects } from '../../settings/relevance';
import { neededDb, type Candidate } from './candidates';

/** Two results this close are one design under two names, such as SSK and HSSK with one antenna on. */
const TIE_DB = 1e-6;

/** The designs that no other matches in Eb/N0, RF chains and antennas all at once. The earlier wins a tie. */
export function paretoFront(candidates: readonly Candidate[]): Candidate[] {
  const front: Candidate[] = [];
  const byHardware = candidates.toSorted(
    (a, b) => a.antennas - b.antennas || a.rfChains - b.rfChains || compareDb(a, b),
  );
  for (const next of byHardware) {
    if (!front.some((kept) => kept.rfChains <= next.rfChains && compareDb(kept, next) <= 0)) front.push(next);
  }
  return front;
}

function compareDb(a: Candidate, b: Candidate): number {
  const gap = neededDb(a) - neededDb(b);
  return Math.abs(gap) < TIE_DB ? 0 : gap;
}

/** The design that needs least Eb/N0 within some hardware. */
export function bestWithin(
  candidates: readonly Candidate[],
  antennas: number,
  rfChains: number,
): Candidate | null {
  return candidates.reduce<Candidate | null>((best, next) => {
    const fits = next.antennas <= antennas && next.rfChains <= rfChains;
    return fits && (!best || compareDb(next, best) < 0) ? next : best;
  }, null);
}

export interface Saving {
  antennas: number;
  rfChains: number;
  shaped: Candidate;
  conventional: Candidate;
  /** How much less Eb/N0 the shaped design needs. Negative where it needs more. */
  savingDb: number;
}

/** For each budget that fits both, the best shaped design beside the best other one, both by the union bound. */
export function savings(
  candidates: readonly Candidate[],
  mostAntennas: number,
  mostChains: number,
): Saving[] {
  const byBound = candidates.map((candidate) => ({ ...candidate, simulatedDb: null }));
  const fronts = [true, false].map((isShaped) =>
    paretoFront(byBound.filter(({ settings }) => affects('mapping', settings) === isShaped)),
  );
  const cells: Saving[] = [];
  for (let antennas = 2; antennas <= mostAntennas; antennas++) {
    for (let rfChains = 1; rfChains <= Math.min(antennas, mostChains); rfChains++) {
      const [shaped, conventional] = fronts.map((front) => bestWithin(front, antennas, rfChains));
      if (!shaped || !conventional) continue;
      const savingDb = conventional.boundDb - shaped.boundDb;
      cells.push({ antennas, rfChains, shaped, conventional, savingDb });
    }
  }
  return cells;
}
