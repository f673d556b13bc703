import { countOf } from '../../model/countOf';
import { NoAlphabet } from '../../model/infeasible';
import type { QamPoint } from '../../model/schemes/design';
import { parseSymbols } from '../../model/schemes/parseSymbols';
import { attempt, Refusal } from '../../settings/refusal';
import { LAYOUT_NAMES, likelyLayouts, symbolsIn, type Layout } from './layouts';
import { readMatrix } from './readMatrix';

/** How a text was read: the `symbols` setting and a line that says so, or else why it is no alphabet. */
export type AlphabetReading = {
  layout: Layout;
  /** Other layouts that the text may well have. */
  others: Layout[];
} & ({ symbols: string; summary: string; problem: null } | { symbols: null; summary: null; problem: string });

/** In the fewest characters, since a link has to hold them. A part such as cos(π/2) is zero. */
function writeEntry(point: QamPoint): string {
  const size = Math.hypot(...point);
  const [real, imaginary] = point.map((part) => (Math.abs(part) < size * 1e-14 ? 0 : part + 0));
  if (imaginary === 0) return String(real);
  return `${real === 0 ? '' : `${real}${imaginary < 0 ? '' : '+'}`}${imaginary}j`;
}

function symbolsOf(matrix: QamPoint[][], layout: Layout): { symbols: string; summary: string } {
  const rows = symbolsIn(matrix, layout);
  if (!rows.every((row) => row.flat().every(Number.isFinite)))
    throw new Refusal('the arithmetic on the matrix gives no finite number.');
  const written = rows.map((row) => row.map(writeEntry));
  const isOnOff = written.every((row) => row.every((entry) => entry === '0' || entry === '1'));
  const symbols = written.map((row) => row.join(isOnOff ? '' : ':')).join(',');
  const isFlat = matrix.length === 1 && layout !== 'iq';
  try {
    const size = `${countOf(rows.length, 'symbol')} on ${countOf(parseSymbols(symbols).txAntennas, 'antenna')}`;
    return {
      symbols,
      summary: `${size}, from ${isFlat && layout !== 'indices' ? 'a flat list' : LAYOUT_NAMES[layout]}`,
    };
  } catch (error) {
    if (!(error instanceof NoAlphabet)) throw error;
    const place = isFlat ? 'entry' : layout === 'columns' ? 'column' : 'row';
    throw new Refusal(`${error.message.replaceAll(/\brow\b/g, place)}.`);
  }
}

/** Reads a matrix in the layout that is chosen, or else that its names give, or else as a symbol in each row. */
export function readAlphabet(text: string, chosen: Layout | null = null): AlphabetReading {
  const found = attempt(() => readMatrix(text, chosen === null || chosen === 'iq'));
  const refused = { symbols: null, summary: null };
  if (found instanceof Refusal)
    return { ...refused, layout: chosen ?? 'rows', others: [], problem: found.message };
  const { matrix, isIq } = found;
  const layout = chosen ?? (isIq ? 'iq' : 'rows');
  const outcome = attempt(() => symbolsOf(matrix, layout));
  const isWide = matrix.length > 1 && matrix[0].length >= matrix.length;
  const likely = chosen || isIq ? [] : likelyLayouts(matrix);
  if (!chosen && !isIq && isWide && outcome instanceof Refusal) likely.push('columns');
  const others = likely.filter((other) => !(attempt(() => symbolsOf(matrix, other)) instanceof Refusal));
  return outcome instanceof Refusal
    ? { ...refused, layout, others, problem: outcome.message }
    : { ...outcome, layout, others, problem: null };
}
