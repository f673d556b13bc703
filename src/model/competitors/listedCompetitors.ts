import { LRUCache } from 'lru-cache';
import type { Constellation } from '../alphabets/constellation';
import { isEstimated } from '../channels/estimationError';
import { actsAsKnownRayleigh } from '../channels/fadingEffects';
import { priorCostPerBit, type Conditions } from '../conditions';
import type { WorkCounter } from '../detection/workCounter';
import { WeightedChoice } from '../random/weightedChoice';
import type { Design } from '../schemes/design';
import type { Chernoff } from '../theory/chernoff';
import type { ListedGeometry } from '../theory/listedGeometry';
import type { CompetitorProposal } from './competitorProposal';

/** Up to this size each symbol's total is its own. In a larger alphabet, the first symbol of each group represents the others. */
const MOST_OWN_TOTALS = 256;
/** Under estimation error, a symbol's total depends steeply on its energy, so a representative is less accurate. */
const MOST_OWN_TOTALS_WITH_ESTIMATE = 2048;
const MOST_KEPT_DISTANCES = 128;
const MOST_KEPT_ENTRIES = 2 ** 17;

/** Works out b for every competitor of a symbol, and picks in proportion to it. */
export function listedCompetitors(
  design: Design,
  { code }: Constellation,
  geometry: ListedGeometry,
  conditions: Conditions,
  chernoff: Chernoff,
  workCounter: WorkCounter,
): CompetitorProposal {
  const { size, lengthOf } = code;
  const costPerBit = priorCostPerBit(conditions);
  const { channel } = conditions;
  const variesInGroup = channel.fixedError > 0 || (isEstimated(channel) && !design.isOnOff);
  const hasOwnTotals = size <= (variesInGroup ? MOST_OWN_TOTALS_WITH_ESTIMATE : MOST_OWN_TOTALS);
  const rows = new LRUCache<number, WeightedChoice>({
    max: Math.ceil(Math.min(size, MOST_KEPT_ENTRIES / size)),
    memoMethod: (sent) => weigh(sent),
  });
  // On known Rayleigh fading, competitors of one length at one distance have one bound.
  const byDistance = new Float64Array(actsAsKnownRayleigh(channel) ? MOST_KEPT_DISTANCES : 0);
  const totals = new Float64Array(size).fill(-1);

  function weigh(sent: number): WeightedChoice {
    geometry.send(sent);
    const bounds = new Float64Array(size);
    for (let competitor = 0; competitor < size; competitor++) {
      if (competitor === 0 || lengthOf[competitor] !== lengthOf[competitor - 1]) byDistance.fill(-1);
      if (competitor === sent) continue;
      const distance = byDistance.length > 0 ? geometry.distanceSquaredTo(competitor) : 0;
      const isKept = distance < byDistance.length && distance === (distance | 0);
      bounds[competitor] =
        isKept && byDistance[distance] >= 0
          ? byDistance[distance]
          : chernoff.bound(geometry.to(competitor), costPerBit * (lengthOf[competitor] - lengthOf[sent]));
      if (isKept) byDistance[distance] = bounds[competitor];
    }
    return new WeightedChoice(bounds);
  }

  function representativeOf(sent: number): number {
    let first = 0;
    for (const { count } of design.groups) {
      if (sent < first + Number(count)) break;
      first += Number(count);
    }
    return first;
  }

  function totalOf(sent: number): number {
    if (totals[sent] >= 0) return totals[sent];
    const representative = hasOwnTotals ? sent : representativeOf(sent);
    return (totals[sent] = representative === sent ? rows.memo(sent).total : totalOf(representative));
  }

  return {
    totalOf,
    pick(sent, random) {
      // The work is counted even when the row is cached, so that it does not depend on what this worker did before.
      if (size * size > MOST_KEPT_ENTRIES) workCounter.work += 40 * size;
      const row = rows.memo(sent);
      const competitor = row.at(random.uniform());
      return row.total > 0 ? { competitor, chance: row.chanceOf(competitor) } : null;
    },
  };
}
