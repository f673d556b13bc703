import { group, mean } from 'd3';
import { isNumber, isWords, type Cell } from '../cell';
import { checkCellCount, elementCount, hasRoom, TOO_LARGE } from '../limits';
import { quote, shortList } from '../messages';
import { namesRate, namesX, tagOf } from '../names';
import { holdsFractions, rises } from '../roles/shapes';
import { transpose, type Column, type Contents, type Table } from '../table';

interface Variable {
  name: string;
  headings: string[];
  rows: Cell[][];
}

/** A matrix with more rows than this holds curves only if it is so named, or if they go one way. */
const FEW_CURVES = 6;

/** The path of one element of an array, such as `run(2)`. */
export function indexed(path: string[], index: string): string[] {
  return [...path.slice(0, -1), `${path.at(-1)}${index}`];
}

/** Collects the vectors and matrices of a script, a saved workspace or JSON, and passes over the rest. */
export class Workspace {
  readonly variables: Variable[] = [];
  readonly tooLarge: string[] = [];
  readonly unread: string[] = [];
  cells = 0;

  /** `path` ends with the name. `readRows` is called only if an array of these sizes is kept, and gives null for an irregular one. */
  add(path: string[], sizes: number[], readRows: () => Cell[][] | null): void {
    const [name = '', headings] = [path.at(-1), path.slice(0, -1).filter(Boolean)];
    const count = elementCount(sizes);
    if (sizes.filter((size) => size > 1).length > 2) this.unread.push(name);
    else if (!hasRoom(sizes, this.cells)) this.tooLarge.push(name);
    else if (count > 0) {
      checkCellCount((this.cells += count));
      // Under a key such as `snr`, each vector is the x of the curve with its name.
      const parent = headings.at(-1) ?? '';
      const isX = namesX(parent) && tagOf(parent) === '' && !namesRate(name) && !namesX(name);
      const rows = readRows();
      if (rows) this.variables.push({ name: isX ? `${headings.pop()} ${name}` : name, headings, rows });
      else this.unread.push(name);
    }
  }

  contents(longRanges: string[] = []): Contents {
    const note = (what: string, names: string[]): string[] =>
      names.length > 0 ? [`Left out what ${what}: ${shortList(names.map(quote))}.`] : [];
    const large = note(TOO_LARGE, [...this.tooLarge, ...longRanges]);
    const notes = [...note('is no real vector or matrix', this.unread), ...large];
    return { tables: variableTables(this.variables), remarks: [], notes };
  }
}

/** Vectors of one length make a table. A matrix joins the vectors that it fits, or is a table by itself. */
function variableTables(variables: Variable[]): Table[] {
  const isVector = ({ rows }: Variable): boolean => rows.length === 1 || rows.every((row) => row.length <= 1);
  const vectors = variables.filter(isVector).map(({ rows }) => rows.flat());
  const lengths = new Set(vectors.filter((cells) => cells.some(isNumber)).map((cells) => cells.length));
  const nameLists = group(vectors, (cells) => cells.every(isWords) && cells.length);
  const matrices: Table[] = [];

  const columns = variables.flatMap(({ name, headings, rows }): Column[] => {
    if (isVector({ name, headings, rows })) return [{ name, headings, cells: rows.flat() }];
    const header = rows[0].every(isWords) ? rows[0] : undefined;
    const [height, width] = [rows.length, rows[0].length];
    const isByRow = !header && lengths.has(width) && (width >= height || !lengths.has(height));
    const parts = isByRow ? rows : transpose(header ? rows.slice(1) : rows);
    const names = header ?? nameLists.get(parts.length)?.at(-1);
    const own = parts.map((cells, at) => ({ name: names?.[at]?.text ?? '', cells }));
    const trend = Math.abs(mean(own, (column) => (rises(column) ? 1 : -1)) ?? 0);
    const holdsCurves =
      parts.length <= FEW_CURVES || names || namesRate(name) || (trend > 0.8 && own.some(holdsFractions));
    if (header || !holdsCurves || !(isByRow || lengths.has(height))) {
      matrices.push({ title: headings.at(-1) ?? name, columns: own });
      return [];
    }
    if (names) return own.map((column) => ({ ...column, headings: [...headings, name] }));
    return parts.map((cells, at) => ({ name: name && `${name} ${at + 1}`, headings, cells }));
  });
  const alike = group(columns, ({ cells }) => cells.length > 1 && lengths.has(cells.length) && cells.length);
  return [...[...alike].flatMap(([length, same]) => (length ? { columns: same } : [])), ...matrices];
}
