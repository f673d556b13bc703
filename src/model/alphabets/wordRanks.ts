import type { Coset } from '../codes/code';
import type { ParityChecks } from '../codes/parityChecks';
import { memoised } from '../memoise';
import { flip, isOn, type WordMask } from './wordMask';

const recent = memoised<BigUint64Array>(4);

/** At [antenna][weight][syndrome]: the sets of that many antennas, from this one on, with that syndrome. */
function completionsOf({ columns, rank }: ParityChecks): BigUint64Array {
  const key = columns.join();
  return recent(key, () => {
    const [antennas, syndromes] = [columns.length, 1 << rank];
    const stride = (antennas + 1) * syndromes;
    const counts = new BigUint64Array((antennas + 1) * stride);
    counts[antennas * stride] = 1n;
    for (let antenna = antennas - 1; antenna >= 0; antenna--) {
      const [row, next] = [antenna * stride, (antenna + 1) * stride];
      counts[row] = 1n;
      for (let at = syndromes; at < (antennas - antenna + 1) * syndromes; at++)
        counts[row + at] = counts[next + at] + counts[next + ((at - syndromes) ^ columns[antenna])];
    }
    return counts;
  });
}

/** Converts between a coset's words of one weight and their ranks in symbol order, without listing them. */
export class WordRanks {
  private readonly coset: Coset;
  private readonly completions: BigUint64Array;

  constructor(coset: Coset) {
    this.coset = coset;
    this.completions = completionsOf(coset.checks);
  }

  /** The sets of `weight` antennas, from `antenna` on, that have `syndrome`. */
  count(antenna: number, weight: number, syndrome: number): bigint {
    const { columns, rank } = this.coset.checks;
    return this.completions[((antenna * (columns.length + 1) + weight) << rank) + syndrome];
  }

  /** At each antenna, the words that have it on come before those that do not. */
  wordAt(weight: number, rank: bigint): WordMask {
    const { columns } = this.coset.checks;
    const word = { low: 0, high: 0 };
    for (let antenna = 0, missing = this.coset.syndrome; weight > 0; antenna++) {
      const withAntenna = this.count(antenna + 1, weight - 1, missing ^ columns[antenna]);
      if (rank >= withAntenna) {
        rank -= withAntenna;
        continue;
      }
      flip(word, antenna);
      missing ^= columns[antenna];
      weight--;
    }
    return word;
  }

  rankOf(word: WordMask, weight: number): bigint {
    const { columns } = this.coset.checks;
    let rank = 0n;
    for (let antenna = 0, missing = this.coset.syndrome; weight > 0; antenna++) {
      if (!isOn(word, antenna)) {
        rank += this.count(antenna + 1, weight - 1, missing ^ columns[antenna]);
        continue;
      }
      missing ^= columns[antenna];
      weight--;
    }
    return rank;
  }
}
