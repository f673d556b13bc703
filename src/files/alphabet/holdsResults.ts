import { namesRate, namesX, saysDb, tagOf, xRank } from '../curves/names';
import { withoutComments } from '../printouts/source';
import { OWN_TABLE } from './readMatrix';

const SAMPLE = 20_000;

/** Whether a text names an SNR or an error rate, as results do and an alphabet does not. */
export function holdsResults(text: string): boolean {
  const start = text.slice(0, SAMPLE);
  if (OWN_TABLE.test(start)) return false;
  const words = withoutComments(start).match(/[\p{L}][\p{L}\d_/]*(?: error rate)?/giu) ?? [];
  // A comment may be the header, but may also say what an alphabet is good for.
  const firstCells = start.match(/(?<=^[#%] *(?:name: )?)[^\s,;|]+/gm) ?? [];
  return (
    start.includes('\\addplot') ||
    words.some((word) => xRank(word) < 2 || namesRate(word)) ||
    firstCells.some((cell) => namesX(cell) && saysDb(cell) && tagOf(cell) === '')
  );
}
