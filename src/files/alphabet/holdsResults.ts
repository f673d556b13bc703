import { namesRate, namesX, saysDb, tagOf, xRank } from '../curves/names';
import { withoutComments } from '../printouts/source';
import { tidyRows } from './readMatrix';

const SAMPLE = 20_000;
const FRACTION = /(?<!\d)0?\.0*[1-9]|\b0,0\d|\de-0?[1-9]/i;
const NEGATIVE_FRACTION_OR_COMPLEX = /(?<!\w)[-−] ?0?\.\d|[\d.][ij]\b/;

/** Whether a text names an SNR or an error rate. With `mayBeUnnamed`, fractions that can be rates are enough. */
export function holdsResults(text: string, mayBeUnnamed = false): boolean {
  const start = tidyRows(text.slice(0, SAMPLE));
  const source = withoutComments(start);
  const words = source.match(/[\p{L}][\p{L}\d_/]*(?: error rate)?/giu) ?? [];
  // A comment may be the header, but may also say what an alphabet is good for.
  const firstCells = start.match(/(?<=^[#%] *(?:name: )?)[^\s,;|]+/gm) ?? [];
  const hasRates = FRACTION.test(source) && !NEGATIVE_FRACTION_OR_COMPLEX.test(source);
  // A name as short as `Ps` may stand for anything.
  const isResult = (word: string): boolean =>
    xRank(word) < 2 || (namesRate(word) && (hasRates || !/^p_?.$/i.test(word)));
  return (
    start.includes('\\addplot') ||
    (hasRates && mayBeUnnamed) ||
    words.some(isResult) ||
    firstCells.some((cell) => namesX(cell) && saysDb(cell) && tagOf(cell) === '')
  );
}
