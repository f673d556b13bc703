export interface Cell {
  text: string;
  /** Null where the text is not a number. */
  value: number | null;
  /** 0 in a format that has no lines. */
  line: number;
}

export interface Row {
  cells: Cell[];
  line: number;
}

const LONGEST_NUMBER = 400;
const PLAIN_NUMBER = /^[-+]?\d+(\.\d+)?(e[-+]?\d+)?$/i;
const SPELLED_NUMBER = /^'?([-+]?) ?(\d+(?:\.\d*|,\d+)?|[.,]\d+)(?: ?[ed]([-+]?\d+))? ?(%|db)?$/i;
/** Before a power of ten, a character that was lost in decoding can only be a times sign. */
const POWER_OF_TEN = /(^| ?(?:[x×*·⋅]|(?<=\d ?)\ufffd|\\times|\\cdot) ?)10(?:\^|\*\*)[{(]?([-+]?\d+)[})]?$/i;
const NO_VALUE = /^([-+]?(nan|inf|infinity|∞)|n\/?a|n\.a\.|null|none|missing|[-–—−.?]{1,3}|#[a-z/0]+[!?]?)$/i;

export function toCell(rawText: string, line: number): Cell {
  const text = rawText.trim();
  return { text, value: parseNumber(text), line };
}

/** A number that the file holds as a number, not as text. */
export function numberCell(value: number, line = 0): Cell {
  return { text: String(value), value: Number.isFinite(value) ? value + 0 : null, line };
}

/** A name, which stays text even if it is all digits. */
export function textCell(text: string, line = 0): Cell {
  return { text, value: null, line };
}

/** Rows may stop short of the table's width. */
export function cellAt(row: Row, column: number): Cell {
  return row.cells[column] ?? { text: '', value: null, line: row.line };
}

export function textOf(row: Row): string {
  const texts = row.cells.map((cell) => cell.text);
  return texts.join(' ').trim();
}

export function filledWidth(row: Row): number {
  return row.cells.findLastIndex(isFilled) + 1;
}

export function isNumber(cell: Cell): cell is Cell & { value: number } {
  return cell.value !== null;
}

export function isFilled(cell: Cell): boolean {
  return cell.text !== '';
}

/** Neither a number, nor empty, nor a mark for a missing value such as NaN or #N/A. */
export function isWords(cell: Cell): boolean {
  return cell.value === null && cell.text !== '' && !NO_VALUE.test(cell.text);
}

/** Strictly between 0 and 1, as counts and most dB values are not. */
export function isFraction({ value }: Cell): boolean {
  return value !== null && value > 0 && value < 1;
}

export function countNumbers(row: Row): number {
  return row.cells.reduce((count, cell) => count + Number(isNumber(cell)), 0);
}

/** A comma is always a decimal comma: neither a dB value nor an error rate reaches the thousands. */
function parseNumber(text: string): number | null {
  if (text === '' || text.length > LONGEST_NUMBER) return null;
  const value = PLAIN_NUMBER.test(text) ? Number(text) : parseSpelledNumber(text);
  // Adding zero turns −0 into 0.
  return Number.isFinite(value) ? value + 0 : null;
}

function parseSpelledNumber(text: string): number {
  const ascii = text
    .replace(/10(?=[⁻⁺⁰¹²³⁴-⁹])/, '10^')
    .normalize('NFKC')
    .replace(/[−‐-—]/g, '-')
    .replace(/^\$(.*)\$$|^="(.*)"$/, '$1$2')
    .replace(POWER_OF_TEN, (_, times: string, exponent: string) => `${times ? '' : '1'}e${exponent}`);
  const match = SPELLED_NUMBER.exec(ascii);
  if (!match) return NaN;
  const [, sign, digits, exponent = '0', unit] = match;
  // Shifting the exponent is exact, where dividing by 100 would round.
  return Number(`${sign}${digits.replace(',', '.')}e${Number(exponent) - (unit === '%' ? 2 : 0)}`);
}
