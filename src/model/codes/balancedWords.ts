import { sizeOf, type Code, type Word } from './code';

/** Beyond these numbers of words, chosen and to choose from, the first ones stay. */
const [MOST_CHOSEN, MOST_LISTED] = [1024, 65_536];
/** Of more words than this, an even sample balances the antennas as well, and is far quicker to choose from. */
const MOST_OFFERED = 4096;
const TAKEN = 2 ** 30 - 1;

/**
 * The code of `count` words that keeps whole classes, and of the last class takes each time the word whose antennas
 * have been used least in all, the first on a tie. The code itself where that leaves no choice worth making.
 */
export function balancedCode(code: Code, count: bigint): Code {
  const { spectrum } = code;
  const last = spectrum.findIndex((_, at) => sizeOf(spectrum.slice(0, at + 1)) >= count);
  const [lighter, listed] = [last, last + 1].map((classes) => Number(sizeOf(spectrum.slice(0, classes))));
  if (count > MOST_CHOSEN || listed > MOST_LISTED || listed === Number(count) || spectrum[last].weight === 1)
    return code;
  const step = Math.ceil((listed - lighter) / MOST_OFFERED);
  const offered = (): Word[] =>
    code.words(listed).filter((_, at) => at < lighter || (at - lighter) % step === 0);
  let words: Word[] | undefined;
  return {
    coset: null,
    spectrum: [...spectrum.slice(0, last), { weight: spectrum[last].weight, count: count - BigInt(lighter) }],
    words: (wanted) => (words ??= leastUsedFirst(offered(), lighter, Number(count))).slice(0, wanted),
  };
}

/** Takes the first `kept` words, and then chooses until it has `count`. They stay in their order. */
function leastUsedFirst(words: readonly Word[], kept: number, count: number): Word[] {
  const uses = new Int32Array(64);
  // By word: the uses of its antennas when they were last summed.
  const sums = new Int32Array(words.length);
  // The words to choose from are equally heavy, and are read hundreds of times, so they go in one array.
  const weight = words[kept].length;
  const antennas = new Uint8Array(words.length * weight);
  for (let at = kept; at < words.length; at++)
    for (let i = 0; i < weight; i++) antennas[at * weight + i] = words[at][i];
  let taken = 0;
  function take(at: number): void {
    sums[at] = TAKEN;
    taken++;
    for (const antenna of words[at]) uses[antenna]++;
  }
  while (taken < kept) take(taken);
  // Uses only grow. So one pass finds, in order, every word that is still at the least sum when its turn comes.
  for (let least = 0, next = TAKEN; taken < count; least = next, next = TAKEN) {
    for (let at = kept; at < words.length && taken < count; at++) {
      if (sums[at] <= least) {
        let sum = 0;
        for (let i = at * weight, end = i + weight; i < end; i++) sum += uses[antennas[i]];
        sums[at] = sum;
        if (sum === least) take(at);
      }
      if (sums[at] < next) next = sums[at];
    }
  }
  return words.filter((_, at) => sums[at] === TAKEN);
}
