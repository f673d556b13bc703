import type { RankedGroup } from '../alphabets/cosetGroups';
import type { CosetSymbols } from '../alphabets/cosetSymbols';
import { Neighbours, type FlipClass } from '../alphabets/neighbours';
import { sizeOf } from '../codes/code';
import { WeightedChoice } from '../random/weightedChoice';
import type { Chernoff } from '../theory/chernoff';
import { flipGeometry } from '../theory/pairGeometry';
import type { CompetitorProposal } from './competitorProposal';

/** Picks how many antennas go off and on, in proportion to that class's sum of b, and then which ones. */
export function cosetCompetitors(
  symbols: CosetSymbols,
  costPerBit: number,
  chernoff: Chernoff,
): CompetitorProposal {
  const { groups } = symbols;
  const neighbours = new Neighbours(groups);
  // A competitor's own length is known only once it is drawn, so the proposal takes the mean length of its weight.
  const meanLengths = groups.byWeight.map(
    (ofWeight) =>
      ofWeight.reduce((sum, { count, length }) => sum + Number(count) * length, 0) / Number(sizeOf(ofWeight)),
  );
  const rows: ({ classes: FlipClass[]; choice: WeightedChoice } | undefined)[] = groups.all.map(
    () => undefined,
  );

  function rowOf({ index, weight, length }: RankedGroup): NonNullable<(typeof rows)[number]> {
    if (rows[index]) return rows[index];
    const classes = neighbours.classesAround(weight);
    const bounds = classes.map(
      ({ off, on, count }) =>
        count *
        chernoff.bound(flipGeometry(weight, off, on), costPerBit * (meanLengths[weight - off + on] - length)),
    );
    return (rows[index] = { classes, choice: new WeightedChoice(bounds) });
  }

  return {
    totalOf: (sent) => rowOf(symbols.groupOf(sent)).choice.total,
    pick(sent, random) {
      const group = symbols.groupOf(sent);
      const { classes, choice } = rowOf(group);
      const at = choice.at(random.uniform());
      neighbours.centreOn(symbols.wordOf(sent), group.weight);
      const ways = neighbours.draw(classes[at], random);
      const weight = group.weight - classes[at].off + classes[at].on;
      const competitorGroup = ways > 0 ? groups.groupOf(neighbours.word, weight) : null;
      return (
        competitorGroup && {
          competitor: symbols.symbolOf(neighbours.word, competitorGroup),
          chance: choice.chanceOf(at) / ways,
        }
      );
    },
  };
}
