import { neededDb, type Candidate } from './candidates';

/** Figures this close are the same design under two names, such as SSK and HSSK on one antenna. */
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
  shaped: Candidate | null;
  conventional: Candidate | null;
}

/** For each budget, the best EE-HSSK beside the best other scheme. Both go by the bound, so like meets like. */
export function savings(
  candidates: readonly Candidate[],
  mostAntennas: number,
  mostChains: number,
): Saving[] {
  const byBound = candidates.map((candidate) => ({ ...candidate, simulatedDb: null }));
  const [shaped, conventional] = [true, false].map((wanted) =>
    paretoFront(byBound.filter(({ settings }) => (settings.scheme === 'ee-hssk') === wanted)),
  );
  const cells: Saving[] = [];
  for (let antennas = 2; antennas <= mostAntennas; antennas++) {
    for (let rfChains = 1; rfChains <= Math.min(antennas, mostChains); rfChains++) {
      const best = (among: Candidate[]): Candidate | null => bestWithin(among, antennas, rfChains);
      cells.push({ antennas, rfChains, shaped: best(shaped), conventional: best(conventional) });
    }
  }
  return cells;
}
