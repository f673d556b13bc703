import type { SchemeKey } from '../../model/schemes/schemes';
import {
  bestOf,
  neededDb,
  ofScheme,
  paretoFront,
  within,
  type Candidate,
  ties,
} from '../../runs/tradeoffs/candidate';
import type { Need } from '../../runs/tradeoffs/need';
import { integersAfter } from '../../settings/feasibility';

/** What is best within one budget of hardware. */
export interface BudgetCell {
  antennas: number;
  rfChains: number;
  winner: Candidate;
  /** EE-HSSK's best there, and how many dB more it needs than the winner. */
  shaped: { design: Candidate; gapDb: number; isTie: boolean } | null;
}

export function budgetCells(
  { mostAntennas, mostChains }: Need,
  candidates: readonly Candidate[],
  hidden: readonly SchemeKey[],
): BudgetCell[] {
  const shown = paretoFront(candidates.filter(({ settings }) => !hidden.includes(settings.scheme)));
  const shapedFront = paretoFront(ofScheme(candidates, 'ee-hssk'));
  return integersAfter(0, mostAntennas).flatMap((antennas) =>
    integersAfter(0, Math.min(antennas, mostChains)).flatMap((rfChains) => {
      const [winner, design] = [shown, shapedFront].map((front) => bestOf(within(front, antennas, rfChains)));
      return winner
        ? [
            {
              antennas,
              rfChains,
              winner,
              shaped: design && {
                design,
                gapDb: neededDb(design) - neededDb(winner),
                isTie: design !== winner && ties(design, winner),
              },
            },
          ]
        : [];
    }),
  );
}
