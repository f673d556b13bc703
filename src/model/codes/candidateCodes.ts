import { memoised } from '../memoise';
import type { Code } from './code';
import { greedyCode } from './greedyCode';
import { cosetCode, paperCode } from './lexicode';
import { lexicodeChecks, type ParityChecks } from './parityChecks';

const GREEDY_ANTENNAS = 16;

function triesEveryCoset(txAntennas: number, minDistance: number): boolean {
  return txAntennas <= 24 || minDistance <= 4;
}

/** Up to distance 2 the greedy code is the paper's, so there is nothing to try. */
export function searchesFully(txAntennas: number, minDistance: number): boolean {
  return txAntennas <= GREEDY_ANTENNAS || minDistance <= 2;
}

const recent = memoised<Code[]>(128);

/** The codes that `code=best` chooses from. The paper's comes first, so that it wins ties. */
export function candidateCodes(txAntennas: number, minDistance: number): Code[] {
  const key = `${txAntennas} ${minDistance}`;
  return recent(key, () => {
    const checks = lexicodeChecks(txAntennas, minDistance);
    const syndromes = triesEveryCoset(txAntennas, minDistance) ? undominatedSyndromes(checks) : [0];
    const codes = [
      paperCode(txAntennas, minDistance),
      ...syndromes.map((s) => cosetCode(checks, s)),
      ...(minDistance > 2 && txAntennas <= GREEDY_ANTENNAS ? [greedyCode(txAntennas, minDistance)] : []),
    ];
    return codes;
  });
}

/** A coset with no more words up to any weight than another coset can never be the better one. */
function undominatedSyndromes(checks: ParityChecks): number[] {
  const counts = wordsUpToWeight(checks);
  const covers = (a: number, b: number): boolean => counts.every((row) => row[a] >= row[b] * (1 - 1e-12));
  let kept: number[] = [];
  for (let syndrome = 0; syndrome < 1 << checks.rank; syndrome++) {
    if (kept.some((other) => covers(other, syndrome))) continue;
    kept = [...kept.filter((other) => !covers(syndrome, other)), syndrome];
  }
  return kept;
}

/** [w][s]: the words of weight 1 to w with syndrome s. Doubles suffice to rank cosets. */
function wordsUpToWeight({ columns, rank }: ParityChecks): Float64Array[] {
  const counts = Array.from({ length: columns.length + 1 }, () => new Float64Array(1 << rank));
  counts[0][0] = 1;
  columns.forEach((column, antenna) => {
    for (let weight = antenna + 1; weight > 0; weight--) {
      const [row, lighter] = [counts[weight], counts[weight - 1]];
      for (let s = 0; s < row.length; s++) row[s] += lighter[s ^ column];
    }
  });
  counts[0][0] = 0;
  for (let weight = 1; weight < counts.length; weight++) {
    for (let s = 0; s < 1 << rank; s++) counts[weight][s] += counts[weight - 1][s];
  }
  return counts;
}
