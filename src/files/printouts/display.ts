import { refusal } from '../curves/messages';
import type { Entry } from './source';

/** What MATLAB and Octave print among the rows: a common factor, the start of more columns, or a size or kind. */
export const DISPLAY_MARK =
  /^(?:(?:1\.0+e|10\^?(?=-|\d+ ×))([-+]?\d+) +[*×]|(Columns?) \d[\w :]*|\d+[×x]\d+(?: [a-z\d ]+)?|(?:Diagonal|Permutation) Matrix)?$/;

/** The rows of a displayed matrix, which may come in blocks of columns. Its common factor goes into each number. */
export function readDisplay(lines: Entry[], split: (text: string) => string[]): Entry[][] {
  const blocks: Entry[][][] = [[]];
  let exponent = '';
  const scaled = (entry: string): string => (exponent ? entry.replace(/[\d.]+/g, `$&${exponent}`) : entry);
  for (const { text, line } of lines) {
    const mark = DISPLAY_MARK.exec(text.trim());
    if (!mark)
      blocks[blocks.length - 1].push(split(text.trim()).map((entry) => ({ text: scaled(entry), line })));
    else if (mark[1]) exponent = `e${mark[1]}`;
    else if (mark[2]) blocks.push([]);
  }
  const [first = [], ...others] = blocks.filter((block) => block.length > 0);
  const uneven = others.find((block) => block.length !== first.length);
  if (uneven) {
    const sizes = `one block of columns has ${first.length} rows, and another has ${uneven.length}`;
    throw refusal(uneven[0][0]?.line ?? 0, `${sizes}. Copy the whole printout.`);
  }
  return first.map((row, at) => row.concat(others.flatMap((block) => block[at])));
}
