import { commentLines } from './commentLines';

export interface TexColumn {
  /** TeX. */
  head: string;
  /** Its share of the line, so that the table fits one column of any page. */
  share: number;
  align?: 'right';
}

/** Cells are TeX. A row of one cell is a heading across the table, and stays with the row after it. */
type Row = readonly string[];

/** Few enough to leave little space at the foot of a column. */
const ROWS_PER_BLOCK = 8;

/**
 * A table as wide as the line. It is a stack of short `tabular`s, between which a column or a page may break:
 * a `longtable` would stop a two-column paper from compiling.
 */
export function latexTable(
  columns: readonly TexColumn[],
  rows: readonly Row[],
  comments: readonly string[],
): string {
  const width = (share: number): string => `\\dimexpr${share}\\linewidth-2\\tabcolsep\\relax`;
  const preamble = columns.map(({ share }) => `p{${width(share)}}`).join('');
  const line = (cells: Row): string => {
    if (cells.length === 1)
      return `\\hline\\multicolumn{${columns.length}}{p{${width(1)}}}{\\raggedright ${cells[0]}} \\\\`;
    // A cell that may wrap is set ragged. In the last column that redefines the usual end of a row.
    const aligned = cells.map((cell, i) =>
      columns[i].align ? `\\hfill ${cell}` : /\w \w/.test(cell) ? `\\raggedright ${cell}` : cell,
    );
    return `${aligned.join(' & ')} ${aligned[aligned.length - 1].startsWith('\\ragged') ? '\\tabularnewline' : '\\\\'}`;
  };
  const blocks: string[][] = [
    ['\\hline', line(columns.map(({ head }) => head)), ...(rows[0]?.length === 1 ? [] : ['\\hline'])],
  ];
  rows.forEach((row, i) => {
    if (blocks[blocks.length - 1].length >= ROWS_PER_BLOCK && rows[i - 1].length > 1) blocks.push([]);
    blocks[blocks.length - 1].push(line(row));
  });
  blocks[blocks.length - 1].push('\\hline');
  return [
    ...commentLines([...comments]),
    '\\par\\begingroup\\footnotesize\\setlength{\\tabcolsep}{2pt}\\setlength{\\parskip}{0pt}\\setlength{\\lineskip}{0pt}',
    ...blocks.flatMap((block) => [
      `\\noindent\\begin{tabular}{${preamble}}`,
      ...block,
      '\\end{tabular}\\par',
    ]),
    '\\endgroup',
    '',
  ].join('\n');
}
