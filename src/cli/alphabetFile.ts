import { LAYOUT_NAMES, type Layout } from '../files/alphabet/layouts';
import { readAlphabet } from '../files/alphabet/readAlphabet';
import { alphabetText, checkAlphabetSize } from '../files/alphabet/readMatrix';
import { Refusal } from '../settings/refusal';
import { bytesOf, withFileName } from './inputFile';

/** The `symbols` setting. How the file was read goes to stderr, so that JSON and CSV stay plain. */
export function symbolsInFile(path: string, layout: Layout | null): string {
  try {
    const { symbols, summary, problem, others } = readAlphabet(
      alphabetText(bytesOf(path, checkAlphabetSize)),
      layout,
    );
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
