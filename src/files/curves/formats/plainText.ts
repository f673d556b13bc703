import { max, sum } from 'd3';
import { attempt, Refusal } from '../../../settings/refusal';
import { isFraction } from '../cell';
import { checkRowCount } from '../limits';
import { namesRate, namesX, xRank } from '../names';
import { valuesOf, type Contents, type Form } from '../table';
import { findAssignments } from './assignments';
import { findLog } from './logLines';
import { sheetTables } from './sheetTables';
import { splitRows } from './splitRows';

const PASSED_OVER = 'Read the lines that name results, and passed over the other numbers.';
const KEYED_DECIMAL = /[=:] ?-?\d+,\d+(?![\d,])/g;
const BARE_NUMBER = /(?<![^\s,;|"])(?<![=:] {0,9})[-+−]?\.?\d[\d.e+−-]*(?![^\s,;|"%])/gi;

/** Of log lines, rows of cells and lists, reads the form that names its results best, or else the largest. */
export function readPlainText(text: string): Contents {
  // Lists may give x and the rate of a point a line each.
  checkRowCount(text, 2);
  const [lists, log] = [findAssignments(text), findLog(text)];
  const rowsIn = (rows: string): Contents => sheetTables(splitRows(rows));
  const cells = { numbers: sum(lists.rest.split('\n'), countInRow), read: () => rowsIn(text) };
  // A line such as `SNR 2 BER 0.01` is a row of cells too, but that reading would lose its names.
  const found: Form[] = [log, cells, lists].filter(({ numbers }) => numbers > 0);
  const [largest = cells, ...others] = found.sort((a, b) => b.numbers - a.numbers);
  const rest = fromHeader(log.rest);
  if (rest !== text) others.push({ numbers: 0, read: () => rowsIn(rest) });
  let best = attempt(largest.read);
  for (const { read } of others) {
    const other = scoreOf(best) < 2 ? attempt(read) : best;
    if (!(other instanceof Refusal) && scoreOf(other) > scoreOf(best))
      best = { ...other, notes: [PASSED_OVER, ...other.notes] };
  }
  if (best instanceof Refusal) throw best;
  return best;
}

/** 2 where a table has fractions against a named x, 1 where it has a named error rate, and else 0. */
function scoreOf(outcome: Contents | Refusal): number {
  const scores = (outcome instanceof Refusal ? [] : outcome.tables).map(({ columns }) => {
    const varying = columns.filter((column) => new Set(valuesOf(column)).size > 1);
    const x = varying.find(({ name }) => xRank(name) < 3);
    if (x && varying.some((column) => column !== x && column.cells.some(isFraction))) return 2;
    return Number(varying.some(({ name }) => namesRate(name)));
  });
  return max(scores) ?? 0;
}

/** Without the rows above the first header that names x. */
function fromHeader(text: string): string {
  const lines = text.split('\n');
  const header = lines.findIndex((line) => !/[=:]/.test(line) && line.split(/[\s,;|]+/, 50).some(namesX));
  return lines.map((line, at) => (at < header && /\d.*\d/.test(line) ? '' : line)).join('\n');
}

/** The numbers that stand two or more to a line, outside comments and calls, with no key before them. */
function countInRow(line: string): number {
  const count = line.replace(KEYED_DECIMAL, '').match(BARE_NUMBER)?.length ?? 0;
  return count < 2 || /^\s*[#%]|\w\(.*\);?$/.test(line) ? 0 : count;
}
