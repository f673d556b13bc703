import { greatest, group } from 'd3';
import { cellAt, countNumbers, isFraction, isNumber, isWords, textOf, type Row } from '../cell';
import { quote, refusal } from '../messages';
import type { Sheet } from './splitRows';

/** Rows of numbers on adjacent lines, with the text that stands between them and the block before. */
export interface Block {
  above: Row[];
  comments: Row[];
  body: Row[];
}

const TOTAL = /^(total|sum)s?:?$/i;
const STARTS_AS_NUMBER = /^[-+−(]?\d/;

export function findBlocks({ rows, comments }: Sheet): { blocks: Block[]; below: Row[] } {
  const isData = dataTest(rows);
  const blocks: Block[] = [];
  let above: Row[] = [];
  let nextComment = 0;
  for (const [at, row] of rows.entries()) {
    const body = blocks.at(-1)?.body;
    if (!isData(at)) above.push(row);
    else if (body?.at(-1)?.line === row.line - 1) body.push(row);
    else {
      const firstComment = nextComment;
      while (comments[nextComment]?.line < row.line) nextComment++;
      blocks.push({ above, comments: comments.slice(firstComment, nextComment), body: [row] });
      above = [];
    }
  }
  return { blocks, below: above };
}

/** Titles can hold numbers too, but the rows of data share the places where they hold words. */
function dataTest(rows: Row[]): (at: number) => boolean {
  // Error rates may stand alone, to be given their x later.
  const hasPairs = rows.some((row) => countNumbers(row) >= 2);
  const least = hasPairs || !rows.some((row) => row.cells.some(isFraction)) ? 2 : 1;
  const shapeOf = ({ cells }: Row): string => cells.flatMap((cell, at) => (isWords(cell) ? [at] : [])).join();
  const shapes = rows.map((row) => (countNumbers(row) < least ? null : shapeOf(row)));
  const alike = group(rows.keys(), (at) => shapes[at]);
  alike.delete(null);
  const commonest = greatest([...alike.values()].toReversed(), (same) => same.length);
  if (!commonest) throw noPairs(rows);
  const typical = rows[commonest[0]];
  const firstNumber = typical.cells.findIndex(isNumber);

  const isSure = rows.map((row, at) => {
    const words = row.cells.filter(isWords).length;
    if (words === 0 || shapes[at] === shapes[commonest[0]]) return countNumbers(row) > 0;
    const hasTwin = shapes[at] !== null && [shapes[at - 1], shapes[at + 1]].includes(shapes[at]);
    const fits = row.cells.every((cell, column) => !isWords(cell) || !isNumber(cellAt(typical, column)));
    return fits ? countNumbers(row) >= least : hasTwin && words < countNumbers(row);
  });
  // A mistyped row counts as data, so that its fault is reported and not skipped.
  const isMistyped = (at: number): boolean =>
    countNumbers(rows[at]) > 0 &&
    STARTS_AS_NUMBER.test(cellAt(rows[at], firstNumber).text) &&
    (isSure[at + 1] || (isSure[at - 1] && rows[at - 1].line === rows[at].line - 1));
  return (at) =>
    (isSure[at] || isMistyped(at)) && !(at === rows.length - 1 && TOTAL.test(rows[at].cells[0].text));
}

function noPairs(rows: Row[]): Error {
  const suspect = rows.find((row) => countNumbers(row) > 0) ?? rows.at(-1);
  if (!suspect) return refusal(1, 'the file holds only comments. Take the # or % off the rows of points.');
  const cause = `${quote(textOf(suspect))} is not a pair of numbers, nor is any other line.`;
  return refusal(suspect.line, `${cause} Give each point as x in dB, then an error rate.`);
}
