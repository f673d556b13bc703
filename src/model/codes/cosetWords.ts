import { memoised } from '../memoise';
import type { Spectrum, Word } from './code';
import type { ParityChecks } from './parityChecks';

/** A search lists the same code for one design after another, so the longest list so far is kept. */
const recent = memoised<{ reachable: Int32Array[]; words: Word[] }>(2);

/**
 * The first `count` words with one syndrome, among the weights of `spectrum`.
 * Weights stop at 32: the first 65,536 words of any code on offer are no heavier.
 */
export function cosetWords(
  checks: ParityChecks,
  syndrome: number,
  spectrum: Spectrum,
  count: number,
): Word[] {
  const key = [checks.columns, syndrome, spectrum.map(({ weight }) => weight)].join(' ');
  const known = recent(key, () => ({ reachable: reachableWeights(checks), words: [] }));
  if (known.words.length < count) known.words = listWords(checks, syndrome, spectrum, count, known.reachable);
  return known.words.slice(0, count);
}

function listWords(
  { columns }: ParityChecks,
  syndrome: number,
  spectrum: Spectrum,
  count: number,
  reachable: readonly Int32Array[],
): Word[] {
  const words: Word[] = [];
  const word: number[] = [];

  function extend(from: number, missingWeight: number, missingSyndrome: number): void {
    if (missingWeight === 0) {
      words.push(word.slice());
      return;
    }
    for (let antenna = from; antenna < columns.length && words.length < count; antenna++) {
      if (((reachable[antenna][missingSyndrome] >>> missingWeight) & 1) === 0) return;
      const rest = missingSyndrome ^ columns[antenna];
      if (((reachable[antenna + 1][rest] >>> (missingWeight - 1)) & 1) === 0) continue;
      word.push(antenna);
      extend(antenna + 1, missingWeight - 1, rest);
      word.pop();
    }
  }

  for (const { weight } of spectrum) extend(0, weight, syndrome);
  return words;
}

/** Bit w of [a][s] is set when some w of the antennas from a on have syndrome s. The listing uses it to skip branches that hold no word. */
function reachableWeights({ columns, rank }: ParityChecks): Int32Array[] {
  const tables = Array.from({ length: columns.length + 1 }, () => new Int32Array(1 << rank));
  tables[columns.length][0] = 1;
  for (let antenna = columns.length - 1; antenna >= 0; antenna--) {
    const [table, later, column] = [tables[antenna], tables[antenna + 1], columns[antenna]];
    for (let s = 0; s < table.length; s++) table[s] = later[s] | (later[s ^ column] << 1);
  }
  return tables;
}
