import { holdsResults } from '../files/alphabet/holdsResults';
import type { Layout } from '../files/alphabet/layouts';
import { readAlphabet } from '../files/alphabet/readAlphabet';
import { alphabetText, checkAlphabetSize } from '../files/alphabet/readMatrix';
import { Refusal } from '../settings/refusal';
import { bytesOf, withFileName } from './inputFile';

const RESULTS =
  'this names an SNR or an error rate, as results do. Read it with `curves`, or add --alphabet-as rows if it is an alphabet.';

/** The `symbols` setting. How the file was read goes to stderr, so that JSON and CSV stay plain. */
export function symbolsInFile(path: string, layout: Layout | null): string {
  try {
    const text = alphabetText(bytesOf(path, checkAlphabetSize));
    if (layout === null && holdsResults(text)) throw new Refusal(RESULTS);
    const { symbols, summary, problem, offers } = readAlphabet(text, layout);
    const choices = offers.map((offer) => `\n  --alphabet-as ${offer.layout} gives ${offer.summary}.`);
    if (problem !== null) throw new Refusal(problem + choices.join(''));
    console.error(`ssk-explorer: ${path}: ${summary}.`);
    return symbols;
  } catch (error) {
    throw withFileName(path, error);
  }
}
