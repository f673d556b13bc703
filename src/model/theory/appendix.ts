import { binomial } from '../codes/binomial';
import { hammingDistance, type Word } from '../codes/code';

/** Corollary 1: at most this many words of weight n_t lie 4 or more apart. */
export function boundAtDistance4(txAntennas: number, weight: number): bigint {
  return binomial(txAntennas, weight) / BigInt(txAntennas - weight + 1);
}

/** Corollary 2: at most this many lie 6 or more apart. */
export function boundAtDistance6(txAntennas: number, weight: number): bigint {
  return binomial(txAntennas, weight) / BigInt(weight * (txAntennas - weight) + 1);
}

/** Both bounds as shares of all the words, at n_t = ⌊N_T/2⌋. */
export function boundShares(txAntennas: number): [atDistance4: number, atDistance6: number] {
  const weight = Math.floor(txAntennas / 2);
  const all = Number(binomial(txAntennas, weight));
  return [
    Number(boundAtDistance4(txAntennas, weight)) / all,
    Number(boundAtDistance6(txAntennas, weight)) / all,
  ];
}

/** A largest set of words that lie `distance` or more apart, by exhaustive search: for a few dozen words. */
export function largestSpreadSet(words: readonly Word[], distance: number): Word[] {
  let best: Word[] = [];
  function extend(chosen: Word[], open: readonly Word[]): void {
    if (chosen.length > best.length) best = chosen;
    for (let at = 0; chosen.length + open.length - at > best.length; at++) {
      extend(
        [...chosen, open[at]],
        open.slice(at + 1).filter((word) => hammingDistance(word, open[at]) >= distance),
      );
    }
  }
  extend([], words);
  return best;
}
