import { LRUCache } from 'lru-cache';
import type { Constellation } from '../alphabets/constellation';
import { priorCostPerBit, type Conditions } from '../conditions';
import { Effort } from '../detection/effort';
import { WeightedChoice } from '../random/weightedChoice';
import type { Design } from '../schemes/design';
import { Chernoff } from '../theory/chernoff';
import { ListedGeometry } from '../theory/listedGeometry';
import type { Rivals } from './rivals';

/** Up to this size each symbol's total is its own. In a larger alphabet, the first of each group stands in. */
const MOST_OWN_TOTALS = 256;
/** Under estimation error, a symbol's total depends steeply on its energy, so stand-ins serve worse. */
const MOST_OWN_TOTALS_MISJUDGED = 2048;
const MOST_KEPT_ENTRIES = 2 ** 17;

/** Works out b for every rival of a symbol, and picks in proportion to it. */
export function listedRivals(
  design: Design,
  { code }: Constellation,
  geometry: ListedGeometry,
  conditions: Conditions,
  chernoff: Chernoff,
  effort: Effort,
): Rivals {
  const { size, lengthOf } = code;
  const costPerBit = priorCostPerBit(conditions);
  const hasOwnTotals =
    size <= (conditions.channel.estimationError > 0 ? MOST_OWN_TOTALS_MISJUDGED : MOST_OWN_TOTALS);
  const rows = new LRUCache<number, WeightedChoice>({
    max: Math.ceil(Math.min(size, MOST_KEPT_ENTRIES / size)),
  });
  const totals = new Float64Array(size).fill(-1);

  function rowOf(sent: number): WeightedChoice {
    const known = rows.get(sent);
    if (known) return known;
    geometry.send(sent);
    const bounds = new Float64Array(size);
    for (let rival = 0; rival < size; rival++)
      if (rival !== sent)
        bounds[rival] = chernoff.bound(geometry.to(rival), costPerBit * (lengthOf[rival] - lengthOf[sent]));
    const row = new WeightedChoice(bounds);
    rows.set(sent, row);
    return row;
  }

  function standInFor(sent: number): number {
    let first = 0;
    for (const { count } of design.groups) {
      if (sent < first + Number(count)) break;
      first += Number(count);
    }
    return first;
  }

  function totalOf(sent: number): number {
    if (totals[sent] >= 0) return totals[sent];
    const standIn = hasOwnTotals ? sent : standInFor(sent);
    return (totals[sent] = standIn === sent ? rowOf(sent).total : totalOf(standIn));
  }

  return {
    totalOf,
    pick(sent, random) {
      // Whether a row is at hand depends on what the worker did before, and work must not.
      if (size * size > MOST_KEPT_ENTRIES) effort.work += 40 * size;
      const row = rowOf(sent);
      const rival = row.at(random.uniform());
      return row.total > 0 ? { rival, chance: row.chanceOf(rival) } : null;
    },
  };
}
