import type { GridSymbols } from '../alphabets/gridSymbols';
import { WeightedChoice } from '../random/weightedChoice';
import type { Chernoff } from '../theory/chernoff';
import type { CompetitorProposal } from './competitorProposal';

const tables = new WeakMap<GridSymbols, Float64Array[]>();

/** At [d][s]: the moves on the first d axes whose squared steps add up to s. One step changes an amplitude by 2. */
function movesOf(symbols: GridSymbols): Float64Array[] {
  const moves = tables.get(symbols) ?? [Float64Array.of(1)];
  tables.set(symbols, moves);
  for (const levels of symbols.levels.slice(moves.length - 1)) {
    const before = moves[moves.length - 1];
    const after = new Float64Array(before.length + (levels - 1) ** 2);
    for (let steps = 1 - levels; steps < levels; steps++)
      for (let sum = 0; sum < before.length; sum++) after[sum + steps * steps] += before[sum];
    moves.push(after);
  }
  return moves;
}

/** Picks a distance in proportion to its sum of b, then any move of that length. A move off the grid gives no competitor. */
export function gridCompetitors(
  symbols: GridSymbols,
  tracksEnergy: boolean,
  chernoff: Chernoff,
): CompetitorProposal {
  const { levels, dimensions } = symbols;
  const moves = movesOf(symbols);
  const byEnergy = new Map<number, WeightedChoice>();

  function distancesFrom(sent: number): WeightedChoice {
    const energy = tracksEnergy ? symbols.energyOf(sent) : 0;
    const known = byEnergy.get(energy);
    if (known) return known;
    // Over all pairs at one distance, eᴴ·x is half of ‖e‖² on average.
    const bounds = moves[dimensions].map((count, sum) =>
      sum > 0 && count > 0
        ? count *
          chernoff.bound(
            {
              distanceSquared: 4 * sum,
              sumSquared: 0,
              energy,
              crossReal: Math.min(2 * sum, Math.sqrt(energy * sum)),
              crossImag: 0,
            },
            0,
          )
        : 0,
    );
    const choice = new WeightedChoice(bounds);
    byEnergy.set(energy, choice);
    return choice;
  }

  return {
    totalOf: (sent) => distancesFrom(sent).total,
    pick(sent, random) {
      const distances = distancesFrom(sent);
      const sum = distances.at(random.uniform());
      const amplitudes = [...symbols.amplitudesOf(sent)];
      for (let axis = dimensions - 1, rest = sum; axis >= 0; axis--) {
        let steps = 1 - levels[axis];
        let share = random.uniform() * moves[axis + 1][rest];
        while ((share -= moves[axis][rest - steps * steps] ?? 0) > 0) steps++;
        rest -= steps * steps;
        amplitudes[axis] += 2 * steps;
        if (Math.abs(amplitudes[axis]) >= levels[axis]) return null;
      }
      return {
        competitor: symbols.symbolOf(amplitudes),
        chance: distances.chanceOf(sum) / moves[dimensions][sum],
      };
    },
  };
}
