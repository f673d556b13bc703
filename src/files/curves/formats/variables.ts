import { group, sum } from 'd3';
import { isNumber, isWords, numberCell, type Cell } from '../cell';
import { checkCellCount, checkPointCount } from '../limits';
import { transpose, type Column, type Table } from '../table';

/** A named vector or matrix, as a script, a workspace or JSON holds it. */
export interface Variable {
  name: string;
  heading?: string;
  rows: Cell[][];
}

/** Vectors of one length make a table. A matrix joins the vectors that it fits, or is a table by itself. */
export function variableTables(variables: Variable[]): Table[] {
  const vectors = variables.filter(isVector).map(({ rows }) => rows.flat());
  const lengths = new Set(vectors.filter((cells) => cells.some(isNumber)).map((cells) => cells.length));
  const nameLists = new Map(
    vectors.filter((cells) => cells.every(isWords)).map((cells) => [cells.length, cells]),
  );
  const matrices: Table[] = [];

  const columns = variables.flatMap(({ name, heading, rows }): Column[] => {
    if (isVector({ rows })) return [{ name, heading, cells: rows.flat() }];
    const header = rows[0].every(isWords) ? rows[0] : undefined;
    const [height, width] = [rows.length, rows[0].length];
    const isByRow = !header && lengths.has(width) && (width >= height || !lengths.has(height));
    const parts = isByRow ? rows : transpose(header ? rows.slice(1) : rows);
    const names = header ?? nameLists.get(parts.length);
    if (!header && (isByRow || lengths.has(height))) {
      const nameAt = (at: number): string => names?.[at].text ?? (name && `${name} ${at + 1}`);
      return parts.map((cells, at) => ({ name: nameAt(at), heading: heading || name, cells }));
    }
    const title = heading || name;
    matrices.push({ title, columns: parts.map((cells, at) => ({ name: names?.[at]?.text ?? '', cells })) });
    return [];
  });
  const alike = [...group(columns, ({ cells }) => cells.length)].filter(
    ([length]) => length > 1 && lengths.has(length),
  );
  return [...alike.map(([, same]) => ({ columns: same })), ...matrices];
}

function isVector({ rows }: Pick<Variable, 'rows'>): boolean {
  return rows.length === 1 || rows.every((row) => row.length <= 1);
}

export function countCells(variables: Variable[]): number {
  return sum(variables, ({ rows }) => sum(rows, (row) => row.length));
}

/** Writes out ranges. A few bytes can stand for many numbers, so it counts them over the whole file. */
export class Ranges {
  private cells = 0;

  /** As MATLAB's `from:step:to`, which includes its end. */
  through(from: number, step: number, to: number, line: number): Cell[] {
    return this.steps(from, step, Math.floor((to - from) / step + 1e-9) + 1, line);
  }

  steps(from: number, step: number, count: number, line: number): Cell[] {
    const length = step !== 0 && count > 0 ? count : 0;
    checkPointCount(length);
    checkCellCount((this.cells += length));
    // Rounding takes off the binary error of steps such as 0.1.
    return Array.from({ length }, (_, at) => numberCell(Number((from + at * step).toFixed(12)), line));
  }
}
