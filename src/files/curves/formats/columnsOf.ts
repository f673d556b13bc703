import { isFilled, isNumber, isWords, type Cell, type Row } from '../cell';
import { transpose, type Column } from '../table';
import { lacksIndex, type Header } from './findHeader';

const FILLER = /^([=:]|is|of|dB[:,;]?)$/i;

/** The columns of one table, under their names. */
export function columnsOf(header: Header | null, body: Row[]): Column[] {
  const columns = transpose(body.map((row) => row.cells));
  const shift = header && lacksIndex(header.names.length, body) ? 1 : 0;
  const named = header
    ? columns.map((cells, at) => ({
        name: header.names[at - shift] ?? '',
        heading: header.headings[at - shift],
        cells,
      }))
    : namedInline(columns);
  return named.filter(({ name, cells }) => name !== '' || cells.some(isFilled));
}

/** In lines such as `SNR 2 dB, BER 0.01`, a word that every row repeats names the number after it. */
function namedInline(columns: Cell[][]): Column[] {
  let name = '';
  return columns.flatMap((cells) => {
    const { text } = cells[0];
    if (cells.length > 1 && isWords(cells[0]) && cells.every((cell) => cell.text === text)) {
      if (!FILLER.test(text)) name = text.replace(/[=:]$/, '');
      return [];
    }
    const column = { name: cells.some(isNumber) ? name : '', cells };
    name = '';
    return [column];
  });
}
