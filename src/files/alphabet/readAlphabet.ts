import { countOf } from '../../model/countOf';
import { NoAlphabet } from '../../model/infeasible';
import type { QamPoint } from '../../model/schemes/design';
import { parseSymbols } from '../../model/schemes/parseSymbols';
import { attempt, Refusal } from '../../settings/refusal';
import { LAYOUT_NAMES, symbolsIn, type Layout } from './layouts';
import { readMatrix } from './readMatrix';

/** The `symbols` setting, and a line that says how it was read. */
export type Reading = { layout: Layout; symbols: string; summary: string };

/** A text's one reading. Or else why it has none, and the readings that the user can choose from. */
export type AlphabetReading = { layout: Layout; offers: Reading[] } & (
  (Reading & { problem: null }) | { symbols: null; summary: null; problem: string }
);

/** In the fewest characters, since a link has to hold them. A part such as cos(π/2) is zero. */
function writeEntry(point: QamPoint): string {
  const size = Math.hypot(...point);
  const [real, imaginary] = point.map((part) => (Math.abs(part) < size * 1e-14 ? 0 : part + 0));
  if (imaginary === 0) return String(real);
  return `${real === 0 ? '' : `${real}${imaginary < 0 ? '' : '+'}`}${imaginary}j`;
}

function readAs(matrix: QamPoint[][], layout: Layout): Reading {
  const rows = symbolsIn(matrix, layout);
  if (!rows.every((row) => row.flat().every(Number.isFinite)))
    throw new Refusal('the arithmetic on the matrix gives no finite number.');
  const written = rows.map((row) => row.map(writeEntry));
  const isOnOff = written.every((row) => row.every((entry) => entry === '0' || entry === '1'));
  const symbols = written.map((row) => row.join(isOnOff ? '' : ':')).join(',');
  const isFlat = matrix.length === 1 && layout !== 'iq';
  try {
    const size = `${countOf(rows.length, 'symbol')} on ${countOf(parseSymbols(symbols).txAntennas, 'antenna')}`;
    const source = isFlat && layout !== 'indices' ? 'a flat list' : LAYOUT_NAMES[layout];
    return { layout, symbols, summary: `${size}, from ${source}` };
  } catch (error) {
    if (!(error instanceof NoAlphabet)) throw error;
    const place = isFlat ? 'entry' : layout === 'columns' ? 'column' : 'row';
    throw new Refusal(`${error.message.replaceAll(/\brow\b/g, place)}.`);
  }
}

/** Reads a matrix in the layout that is chosen, or else in the only one that it can well have. */
export function readAlphabet(text: string, chosen: Layout | null = null): AlphabetReading {
  const found = attempt(() => readMatrix(text, chosen === null || chosen === 'iq'));
  const refused = { layout: chosen ?? 'rows', symbols: null, summary: null, offers: [] };
  if (found instanceof Refusal) return { ...refused, problem: found.message };
  const { matrix, open } = found;
  const outcomes = (chosen ? [chosen] : open).map((layout) => attempt(() => readAs(matrix, layout)));
  const [first] = outcomes;
  const isWide = !chosen && open[0] === 'rows' && matrix.length > 1 && matrix[0].length >= matrix.length;
  if (first instanceof Refusal && isWide) outcomes.push(attempt(() => readAs(matrix, 'columns')));
  const offers = outcomes.filter((outcome): outcome is Reading => !(outcome instanceof Refusal));
  if (first instanceof Refusal) return { ...refused, offers, problem: first.message };
  if (offers.length > 1) return { ...refused, offers, problem: 'these numbers can be read in several ways.' };
  return { ...first, offers: [], problem: null };
}
