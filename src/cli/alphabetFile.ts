import { holdsResults } from '../files/alphabet/holdsResults';
import { LAYOUT_NAMES, type Layout } from '../files/alphabet/layouts';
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
    const { symbols, summary, problem, others } = readAlphabet(text, layout);
    const hints = others.map(
      (other) => ` To read it from ${LAYOUT_NAMES[other]}, add --alphabet-as ${other}.`,
    );
    if (problem !== null) throw new Refusal(problem + hints.join(''));
    console.error(`ssk-explorer: ${path}: ${summary}.${hints.join('')}`);
    return symbols;
  } catch (error) {
    throw withFileName(path, error);
  }
}
