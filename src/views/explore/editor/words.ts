import { paperCode } from '../../../model/codes/lexicode';
import { printWord } from '../../../model/codes/code';

/** The rows of a text that holds only equally long strings of 0 and 1; otherwise null. */
export function wordsIn(text: string): string[] | null {
  const words = text.trim().split('\n');
  return words.every((word) => /^[01]{1,64}$/.test(word) && word.length === words[0].length) ? words : null;
}

export function flipped(word: string, at: number): string {
  return `${word.slice(0, at)}${word[at] === '1' ? '0' : '1'}${word.slice(at + 1)}`;
}

/** The lightest word that is not yet a symbol, and sends something; null if there is none. */
export function unusedWord(words: readonly string[]): string | null {
  const [used, antennas] = [new Set(words), words[0].length];
  const lightest = paperCode(antennas, 1).words(Math.min(2 ** antennas, words.length + 2));
  const printed = lightest.filter((word) => word.length > 0).map((word) => printWord(word, antennas));
  return printed.find((word) => !used.has(word)) ?? null;
}
