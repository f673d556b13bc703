import { least } from 'd3';
import { joulesPerBit, type SupplyEnergy } from '../../model/supply/joules';
import { hardwareOf, LOSS_LIMITS, type HardwareKeys, hardwareKeysOf } from '../../settings/hardwareKeys';
import type { NeedKeys } from '../../settings/needKeys';
import { noiseShiftDb } from '../../settings/overlays';
import { neededDb, radiated, type Candidate, type Cost, bestOf, matches } from './candidate';
import type { Need } from './need';

/** In Trade-offs the traffic is the rate that is asked for, so bits beyond it earn nothing. */
export function hardwareFor({ kind, rate }: Need, keys: HardwareKeys): HardwareKeys {
  return { ...hardwareKeysOf(keys), ...(kind === 'tradeoffs' && { traffic: rate }) };
}

/** What the supply gives a candidate at an Eb/N0 in the need's conventions. */
export function supplyOf(
  need: Need,
  keys: HardwareKeys,
): (candidate: Candidate, ebN0Db: number) => SupplyEnergy {
  const hardware = hardwareOf(hardwareFor(need, keys));
  const toTextbookDb = noiseShiftDb(need.shared.noise, 'textbook');
  return (candidate, ebN0Db) => joulesPerBit(candidate, ebN0Db + toTextbookDb, hardware);
}

export function joulesCost(need: Need, keys: HardwareKeys): Cost {
  const supply = supplyOf(need, keys);
  return (candidate, ebN0Db) => {
    const { amplifiers, circuits } = supply(candidate, ebN0Db);
    return amplifiers + circuits;
  };
}

export type CostKeys = HardwareKeys & Pick<NeedKeys, 'need-cost'>;

export function costOf(need: Need, keys: CostKeys): Cost {
  return keys['need-cost'] === 'joules' ? joulesCost(need, keys) : radiated;
}

/** A stretch of path losses over which one design takes the fewest joules. */
export interface LossRange {
  fromDb: number;
  toDb: number;
  best: Candidate;
}

/** The winners from the least loss to the greatest. Joules are linear in the loss as a ratio, so this is a lower envelope of lines. */
function cheapestByLoss(need: Need, candidates: readonly Candidate[], keys: HardwareKeys): LossRange[] {
  const supply = supplyOf(need, { ...keys, loss: 0 });
  const lines = candidates.flatMap((best) =>
    neededDb(best) < Infinity ? [{ best, ...supply(best, neededDb(best)) }] : [],
  );
  const stretches: LossRange[] = [];
  let current = least(lines, (a, b) => a.circuits - b.circuits || a.amplifiers - b.amplifiers);
  for (let fromDb = LOSS_LIMITS.min; current && fromDb < LOSS_LIMITS.max;) {
    const { best, amplifiers, circuits } = current;
    const overtakesAt = (line: (typeof lines)[number]): number =>
      10 * Math.log10((line.circuits - circuits) / (amplifiers - line.amplifiers));
    current = least(
      lines.filter((line) => line.amplifiers < amplifiers),
      (a, b) => overtakesAt(a) - overtakesAt(b) || a.amplifiers - b.amplifiers,
    );
    const toDb = Math.min(LOSS_LIMITS.max, current ? overtakesAt(current) : Infinity);
    if (toDb > fromDb) stretches.push({ fromDb, toDb, best });
    fromDb = Math.max(fromDb, toDb);
  }
  return stretches;
}

/** The same, where a design that ties with the cheapest all along a stretch, and is simpler, takes its place. */
export function winnersByLoss(need: Need, candidates: readonly Candidate[], keys: HardwareKeys): LossRange[] {
  const stretches: LossRange[] = [];
  for (const { fromDb, toDb, best: cheapest } of cheapestByLoss(need, candidates, keys)) {
    const costs = [fromDb, toDb].map((loss) => joulesCost(need, { ...keys, loss }));
    const tied = candidates.filter((each) => costs.every((cost) => matches(each, cheapest, cost)));
    const best = bestOf(tied, costs[1]) ?? cheapest;
    const last = stretches.at(-1);
    if (last?.best === best) last.toDb = toDb;
    else stretches.push({ fromDb, toDb, best });
  }
  return stretches;
}
